// First, because the system can wake the app for a push message without rendering it.
import './src/features/device/backgroundPush';
import 'expo-router/entry';

export { View as AnimatedView } from 'react-native';

import type { ConfigPlugin } from 'expo/config-plugins';

declare const plugin: ConfigPlugin;
export default plugin;

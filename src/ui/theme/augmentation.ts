import type { KitTheme } from './KitTheme';

declare module 'keelson/style' {
  interface Theme extends KitTheme {}
  interface Breakpoints {
    xs: number;
    sm: number;
    md: number;
    lg: number;
    xl: number;
  }
}

// What Lucide's icons draw with on the web, where `withKeelson` puts this for react-native-svg.
import type { ReactElement } from 'react';
// @ts-expect-error Only react-native-web has it, and that has no types.
import { unstable_createElement as createElement } from 'react-native';

export const Svg = (props: object): ReactElement => createElement('svg', props);

export const Circle = 'circle';
export const Ellipse = 'ellipse';
export const G = 'g';
export const Line = 'line';
export const Path = 'path';
export const Polygon = 'polygon';
export const Polyline = 'polyline';
export const Rect = 'rect';

export const PICTURE_SIDE = 256;
export const PICTURE_QUALITY = 0.8;

export function centreSquare({ width, height }: { width: number; height: number }) {
  const side = Math.min(width, height);
  return { x: Math.floor((width - side) / 2), y: Math.floor((height - side) / 2), side };
}

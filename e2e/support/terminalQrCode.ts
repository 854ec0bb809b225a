import jsQR from 'jsqr';

const PIXELS_A_MODULE = 4;

/** Scans the QR code in a terminal's output as a camera would, with light text on a dark screen. */
export function scanQrCode(output: string): string | undefined {
  const lines = output.split(/\r?\n/).filter((line) => /^[ █▀▄]+$/.test(line) && line.trim());
  const rows = lines.flatMap((line) => [
    [...line].map((character) => '█▀'.includes(character)),
    [...line].map((character) => '█▄'.includes(character)),
  ]);
  if (rows.length === 0) return undefined;

  const width = rows[0].length * PIXELS_A_MODULE;
  const height = rows.length * PIXELS_A_MODULE;
  const pixels = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel += 1) {
    const row = rows[Math.floor(pixel / width / PIXELS_A_MODULE)];
    const isLight = row[Math.floor((pixel % width) / PIXELS_A_MODULE)];
    pixels.fill(isLight ? 255 : 0, pixel * 4, pixel * 4 + 4);
  }
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

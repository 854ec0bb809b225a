import { centreSquare, PICTURE_QUALITY, PICTURE_SIDE } from './pictureShape';

function pickFile() {
  return new Promise<File | undefined>((resolve) => {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: 'image/*',
    });
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

export async function pickPicture(): Promise<string | undefined> {
  const file = await pickFile();
  if (!file) return undefined;

  const image = await createImageBitmap(file);
  const { x, y, side } = centreSquare(image);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PICTURE_SIDE,
    height: PICTURE_SIDE,
  });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser has no canvas to resize the picture on.');
  // JPEG has no transparency, and would turn it black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, PICTURE_SIDE, PICTURE_SIDE);
  context.drawImage(image, x, y, side, side, 0, 0, PICTURE_SIDE, PICTURE_SIDE);
  return canvas.toDataURL('image/jpeg', PICTURE_QUALITY);
}

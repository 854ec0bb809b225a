import { ImageManipulator, SaveFormat } from 'expo-image-manipulator';
import { launchImageLibraryAsync } from 'expo-image-picker';

import { centreSquare, PICTURE_QUALITY, PICTURE_SIDE } from './pictureShape';

/** Lets the user choose a picture, and gives it as a small square `data:` URL. */
export async function pickPicture(): Promise<string | undefined> {
  const { assets } = await launchImageLibraryAsync({ allowsEditing: true, aspect: [1, 1] });
  const picked = assets?.[0];
  if (!picked) return undefined;

  const { x, y, side } = centreSquare(picked);
  const image = await ImageManipulator.manipulate(picked.uri)
    .crop({ originX: x, originY: y, width: side, height: side })
    .resize({ width: PICTURE_SIDE })
    .renderAsync();
  const { base64 } = await image.saveAsync({
    format: SaveFormat.JPEG,
    compress: PICTURE_QUALITY,
    base64: true,
  });
  return `data:image/jpeg;base64,${base64}`;
}

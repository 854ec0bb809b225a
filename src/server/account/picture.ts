import { Hono } from 'hono';
import * as z from 'zod';

import { accountRoute } from '../auth/route.ts';
import { randomToken } from '../auth/tokens.ts';
import { changeUser, updateUser } from '../auth/users.ts';
import { ApiError } from '../http/ApiError.ts';
import type { ServerEnv } from '../http/context.ts';

const MAX_BYTES = 70 * 1024;

/** How each format's bytes begin, in hexadecimal. SVG is left out because it can hold script. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a0000000d49484452/,
  'image/jpeg': /^ffd8ff/,
  'image/webp': /^52494646.{8}57454250565038/,
};

function refuse(problem: string): never {
  throw new ApiError(400, 'VALIDATION_FAILED', { fields: { image: `server.fields.${problem}` } });
}

/** The type comes from the bytes: pickers often label a JPEG with the original file's type. */
function readPicture(dataUrl: string) {
  const encoded = /^data:image\/(?:png|jpe?g|webp);base64,([\w+/=\s-]+)$/i.exec(dataUrl.trim());
  const bytes = Buffer.from(encoded?.[1] ?? '', 'base64');
  if (bytes.length > MAX_BYTES) refuse('pictureTooLarge');
  const start = bytes.toString('hex', 0, 16);
  const format = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start));
  if (!format) refuse('picture');
  return { id: randomToken(), mediaType: format[0], base64: bytes.toString('base64') };
}

const change = accountRoute(
  '/account/picture',
  { fresh: false, input: z.object({ image: z.string('server.fields.picture').nullable() }) },
  async (c, { user: { id: userId } }, { image }) => {
    const picture = image === null ? undefined : readPicture(image);
    await changeUser(c.var.db, userId, async (db) => {
      await db.deleteFrom('keelsonPicture').where('userId', '=', userId).execute();
      await updateUser(db, userId, { image: picture ? `/api/auth/picture/${picture.id}` : null });
      if (!picture) return;
      await db
        .insertInto('keelsonPicture')
        .values({ userId, ...picture })
        .execute();
    });
  },
);

// Needs no session, since a native image view sends none. Each new picture gets a new random id.
const serve = new Hono<ServerEnv>().get('/picture/:id', async (c) => {
  const picture = await c.var.db
    .selectFrom('keelsonPicture')
    .select(['mediaType', 'base64'])
    .where('id', '=', c.req.param('id').replaceAll('\0', ''))
    .executeTakeFirst();
  if (!picture) throw new ApiError(404, 'NOT_FOUND');
  return c.body(Buffer.from(picture.base64, 'base64'), 200, {
    'Content-Type': picture.mediaType,
    'Cache-Control': 'private, max-age=31536000, immutable',
  });
});

export const pictureRoutes = [change, serve];

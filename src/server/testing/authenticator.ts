import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';

const PRESENT = 0x01;
const VERIFIED = 0x04;
const HAS_CREDENTIAL = 0x40;

const sha256 = (data) => createHash('sha256').update(data).digest();
const encode = (bytes) => Buffer.from(bytes).toString('base64url');

/** A WebAuthn authenticator in software, with one ES256 passkey whose counter stays at zero. */
export function createAuthenticator(ownOrigin) {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const id = randomBytes(16);
  const credential = { id: encode(id), rawId: encode(id), type: 'public-key' };
  const header = (rpId, flags) => Buffer.concat([sha256(rpId), Buffer.of(flags, 0, 0, 0, 0)]);

  function create({ rp, challenge }) {
    const { x, y } = publicKey.export({ format: 'jwk' });
    const point = [x, y].map((part) => new Uint8Array(Buffer.from(part, 'base64url')));
    const coseKey = new Map([
      [1, 2],
      [3, -7],
      [-1, 1],
      [-2, point[0]],
      [-3, point[1]],
    ]);
    const authData = Buffer.concat([
      header(rp.id, PRESENT | VERIFIED | HAS_CREDENTIAL),
      Buffer.alloc(16),
      Buffer.of(0, id.length),
      id,
      isoCBOR.encode(coseKey),
    ]);
    const attestation = { fmt: 'none', attStmt: new Map(), authData: new Uint8Array(authData) };
    const clientData = JSON.stringify({ type: 'webauthn.create', challenge, origin: ownOrigin });
    const attestationObject = encode(isoCBOR.encode(new Map(Object.entries(attestation))));
    return { ...credential, response: { clientDataJSON: encode(clientData), attestationObject } };
  }

  function get({ rpId, challenge }, { verified = true, origin = ownOrigin } = {}) {
    const data = header(rpId, verified ? PRESENT | VERIFIED : PRESENT);
    const clientData = JSON.stringify({ type: 'webauthn.get', challenge, origin });
    const response = {
      clientDataJSON: encode(clientData),
      authenticatorData: encode(data),
      signature: encode(sign('sha256', Buffer.concat([data, sha256(clientData)]), privateKey)),
    };
    return { ...credential, response };
  }

  return { id: credential.id, create, get };
}

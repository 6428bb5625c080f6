/** At least 32 random bytes, or text of at least that length made from random bytes. */
export type StateSecret = string | Uint8Array;

const remedy = 'Make one with `openssl rand -base64 32` and keep it on the server.';

/** Randomness cannot be measured. This catches what is typed by hand to get past a length check. */
function isRepetitive(bytes: Uint8Array) {
  const text = bytes.join() + ',';
  return new Set(bytes).size < 8 || (text + text).indexOf(text, 1) < text.length;
}

function checkSecret(secret: StateSecret | undefined, name: string) {
  if (typeof secret !== 'string' && !ArrayBuffer.isView(secret)) {
    throw new TypeError(`${name} is missing, or is neither a string nor a Uint8Array. ${remedy}`);
  }
  const bytes = typeof secret === 'string' ? new TextEncoder().encode(secret) : new Uint8Array(secret);
  if (bytes.length < 32) throw new RangeError(`${name} has ${bytes.length} bytes and needs 32. ${remedy}`);
  if (isRepetitive(bytes)) throw new RangeError(`${name} repeats itself and could be guessed. ${remedy}`);
  return bytes;
}

/** Checks every secret, used or not, so that a bad one shows on the day it is deployed. */
export function checkSecrets(secret: StateSecret | readonly StateSecret[]) {
  const [first, ...rest] = (Array.isArray(secret) ? secret : [secret]) as StateSecret[];
  return [
    checkSecret(first, 'The state secret'),
    ...rest.map((older, index) => checkSecret(older, `The state secret at index ${index + 1}`)),
  ] as const;
}

/** The key is for this purpose alone, so a secret that also protects sessions yields no token that fits both. */
export async function deriveKey(secret: Uint8Array<ArrayBuffer>) {
  const info = new TextEncoder().encode('espalier sealed state v1');
  return crypto.subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info },
    await crypto.subtle.importKey('raw', secret, 'HKDF', false, ['deriveKey']),
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
}

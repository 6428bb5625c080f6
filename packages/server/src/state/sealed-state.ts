import { base64url, EncryptJWT, errors, jwtDecrypt } from 'jose';
import { unwrap, wrap, type SavedState, type StateBinding } from './envelope.ts';
import { checkSecrets, deriveKey, type StateSecret } from './keys.ts';
import { nowInSeconds, resolveLimits, type StateLimits } from './limits.ts';
import { assertToken, expiredError, StateError } from './state-error.ts';

/** The options of {@link sealState} and {@link openState}. One object can serve both. */
export interface SealOptions extends StateBinding, StateLimits {
  /** The secret, or a list with the newest first: the first seals, and any of them opens. */
  secret: StateSecret | readonly StateSecret[];
}

const header = { alg: 'dir', enc: 'A256GCM', typ: 'espalier-state+jwt' };

/** More than the header, the nonce, the tag and the other claims take together, in characters. */
const overhead = 256;

/** Base64 has spare bits, so without this check some changed tokens would decode to the same bytes. */
function isCanonical(token: string) {
  try {
    return token.split('.').every((part) => base64url.encode(base64url.decode(part)) === part);
  } catch {
    return false;
  }
}

async function decrypt(token: string, key: CryptoKey) {
  try {
    const { payload } = await jwtDecrypt(token, key, {
      keyManagementAlgorithms: [header.alg],
      contentEncryptionAlgorithms: [header.enc],
      typ: header.typ,
      requiredClaims: ['exp'],
      maxDecompressedLength: 0,
    });
    return payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) throw expiredError(Number(error.payload.exp));
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}

/**
 * Encrypts a saved view state into a URL-safe token that the client can keep but can neither read nor change.
 *
 * @throws {StateError} If the state is not a saved state, or is too large.
 * @example
 * const token = await sealState(saved, { secret, user: session.userId, view: 'catalogue' });
 */
export async function sealState(saved: SavedState, options: SealOptions): Promise<string> {
  const [secret] = checkSecrets(options.secret);
  const { maxAge, maxBytes } = resolveLimits(options);
  return new EncryptJWT({ ...(await wrap(saved, options, maxBytes)) })
    .setProtectedHeader(header)
    .setExpirationTime(nowInSeconds() + maxAge)
    .encrypt(await deriveKey(secret));
}

/**
 * Gives back the state inside a token from {@link sealState}.
 *
 * @throws {StateError} If the token is missing, changed, expired, too large, or for another user or view.
 * @example
 * const saved = await openState(formData.get('view'), { secret, user: session.userId, view: 'catalogue' });
 */
export async function openState(token: unknown, options: SealOptions): Promise<SavedState> {
  const secrets = checkSecrets(options.secret);
  const { maxBytes } = resolveLimits(options);
  assertToken(token);

  const maxLength = Math.ceil((maxBytes * 4) / 3) + overhead;
  if (token.length > maxLength) {
    throw new StateError(
      'too-large',
      `The state token has ${token.length} characters and the limit is ${maxLength}. ` +
        'Open it with the maxBytes that it was sealed with.',
    );
  }

  if (isCanonical(token)) {
    for (const secret of secrets) {
      const payload = await decrypt(token, await deriveKey(secret));
      if (payload) return unwrap(payload, options, maxBytes);
    }
  }
  throw new StateError(
    'invalid',
    'The state token was changed, cut short, or sealed with another secret. ' +
      'Start from the default view; after a rotation, keep the old secret in the list.',
  );
}

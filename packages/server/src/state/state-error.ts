/**
 * Why a state or a token was refused.
 *
 * - `missing`: there is no token.
 * - `invalid`: the token was changed or made with another secret, or the state is not a saved state.
 * - `expired`: the token is past its `maxAge`.
 * - `mismatch`: the token belongs to another user or view.
 * - `too-large`: the state or the token is over `maxBytes`.
 * - `not-found`: the store holds nothing for the token.
 * - `store-failed`: the store could not be read or written.
 */
export type StateErrorCode =
  'missing' | 'invalid' | 'expired' | 'mismatch' | 'too-large' | 'not-found' | 'store-failed';

/**
 * A state or a token that cannot be used. Its message never holds a secret, a token or a state.
 * A mistake in the options, such as a weak secret, is a `TypeError` or a `RangeError` instead,
 * so that falling back to the default view does not hide it.
 */
export class StateError extends Error {
  override readonly name = 'StateError';
  readonly code: StateErrorCode;

  constructor(code: StateErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The error for a token whose time, in seconds since 1970, has passed. */
export function expiredError(expiry: number) {
  return new StateError(
    'expired',
    `The state token expired at ${new Date(expiry * 1000).toISOString()}. ` +
      'Start from the default view, or raise maxAge.',
  );
}

/** Narrows what came with a request, such as the result of `formData.get`, to text. */
export function assertToken(token: unknown): asserts token is string {
  if (token == null || token === '') {
    throw new StateError('missing', 'There is no state token. Start from the default view.');
  }
  if (typeof token !== 'string') {
    throw new StateError('invalid', `The state token is of type ${typeof token}. Pass it as one string.`);
  }
}

import { base64url } from 'jose';
import { checkedStore, type KeyValueStore } from './checked-store.ts';
import { sha256, unwrap, wrap, type SavedState, type StateBinding } from './envelope.ts';
import { nowInSeconds, positiveInteger, resolveLimits, type StateLimits } from './limits.ts';
import { createMemoryStore } from './memory-store.ts';
import { assertToken, expiredError, StateError } from './state-error.ts';

/** The options of {@link createStateStore}. */
export interface StateStoreOptions extends StateLimits {
  /** How many states the default memory store holds. Default: 10,000. */
  maxEntries?: number;
  /** How many bytes of JSON the default memory store holds. Default: 32 MiB. */
  maxTotalBytes?: number;
  /** Milliseconds to wait for the store before a call fails. Default: 3,000. */
  timeout?: number;
}

/** Saved view states, kept on the server. Each method rejects with a {@link StateError}. */
export interface StateStore {
  /** Keeps a state, and gives a new URL-safe token for it. */
  save: (saved: SavedState, binding?: StateBinding) => Promise<string>;
  /** Gives back the state behind a token, as often as asked. */
  load: (token: unknown, binding?: StateBinding) => Promise<SavedState>;
  /** Forgets the state behind a token. One that is gone already is no error. */
  delete: (token: unknown) => Promise<void>;
}

/** 256 random bits and the expiry, which lets "expired" be told from "unknown" once the store has let go. */
const tokenPattern = /^[\w-]{43}\.(\d{1,16})$/;

/** A digest, so that a listing of the store gives away no token, and a changed expiry finds nothing. */
async function keyOf(token: string) {
  return `espalier:state:${await sha256(token)}`;
}

function parseToken(token: unknown) {
  assertToken(token);
  const expiry = tokenPattern.exec(token)?.[1];
  if (expiry) return { text: token, expiry: Number(expiry) };
  throw new StateError('invalid', 'The state token was changed or cut short. Pass what save() returned.');
}

/**
 * Keeps saved view states on the server, each behind a random token.
 *
 * @param store Any Keyv-compatible store. Default: this process's memory, with a bound.
 * @example
 * const states = createStateStore(new Keyv(new KeyvRedis(url)));
 * const token = await states.save(saved, { user: session.userId });
 * const again = await states.load(token, { user: session.userId });
 */
export function createStateStore(store?: KeyValueStore, options: StateStoreOptions = {}): StateStore {
  const { maxAge, maxBytes } = resolveLimits(options);
  const { maxEntries = 10_000, maxTotalBytes = 32 * 2 ** 20, timeout = 3000 } = options;
  const backend: KeyValueStore =
    store ??
    createMemoryStore(
      positiveInteger('maxEntries', maxEntries),
      positiveInteger('maxTotalBytes', maxTotalBytes),
    );

  for (const method of ['get', 'set', 'delete'] as const) {
    if (typeof backend[method] === 'function') continue;
    throw new TypeError(
      `The store has no ${method}(). Pass a Keyv-compatible store or undefined first, and the options second.`,
    );
  }

  const entries = checkedStore(backend, positiveInteger('timeout', timeout));

  return {
    async save(saved, binding = {}) {
      const entry = JSON.stringify(await wrap(saved, binding, maxBytes));
      const token = `${base64url.encode(crypto.getRandomValues(new Uint8Array(32)))}.${nowInSeconds() + maxAge}`;
      await entries.write(await keyOf(token), entry, maxAge * 1000);
      return token;
    },

    async load(token, binding = {}) {
      const { text, expiry } = parseToken(token);
      if (expiry <= nowInSeconds()) throw expiredError(expiry);
      const envelope = await entries.read(await keyOf(text));
      if (envelope) return unwrap(envelope, binding, maxBytes);
      throw new StateError(
        'not-found',
        'The store holds no state for this token: the token was changed, or its state was deleted or evicted. ' +
          'Start from the default view; with several server processes, give them one shared store.',
      );
    },

    async delete(token) {
      await entries.delete(await keyOf(parseToken(token).text));
    },
  };
}

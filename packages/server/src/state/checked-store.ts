import { StateError } from './state-error.ts';

/** The part of Keyv's interface that a state store uses. Each method may return a promise. */
export interface KeyValueStore {
  get(key: string): unknown;
  /** `ttl` is in milliseconds. A result of `false` means that the write failed. */
  set(key: string, value: string, ttl: number): unknown;
  delete(key: string): unknown;
}

type ErrorEvents = Partial<
  Record<'on' | 'off', (event: 'error', listener: (cause: unknown) => void) => void>
>;

/**
 * Makes every failure of a store a `store-failed` error, within `timeout` milliseconds.
 * Keyv hides failures: it emits an `error` event, then answers as if a write had worked or a key were absent.
 * So each write is read back, and "absent" is not believed if the store has just emitted an error.
 */
export function checkedStore(store: KeyValueStore & ErrorEvents, timeout: number) {
  const errorLists = new Set<unknown[]>();
  const hear = (cause: unknown) => errorLists.forEach((errors) => errors.push(cause));
  const hasEvents = typeof store.on === 'function' && typeof store.off === 'function';

  async function attempt<TResult>(verb: string, action: (errors: unknown[]) => Promise<TResult>) {
    const errors: unknown[] = [];
    if (errorLists.add(errors).size === 1 && hasEvents) store.on!('error', hear);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      const giveUp = () =>
        reject(new Error(`The store did not answer in ${timeout} ms.`, { cause: errors[0] }));
      timer = setTimeout(giveUp, Math.min(timeout, 2 ** 31 - 1));
    });
    try {
      return await Promise.race([action(errors), late]);
    } catch (cause) {
      const message = `The store could not ${verb} the state. See this error's cause, and check the store.`;
      throw new StateError('store-failed', message, { cause });
    } finally {
      clearTimeout(timer);
      errorLists.delete(errors);
      if (errorLists.size === 0 && hasEvents) store.off!('error', hear);
    }
  }

  async function get(key: string, errors: unknown[]) {
    const entry = await store.get(key);
    if (entry == null && errors.length > 0) throw errors[0];
    return entry ?? undefined;
  }

  return {
    read: (key: string) =>
      attempt('read', async (errors) => {
        const entry = await get(key, errors);
        return entry === undefined ? undefined : (JSON.parse(entry as string) as Record<string, unknown>);
      }),

    write: (key: string, entry: string, ttl: number) =>
      attempt('write', async (errors) => {
        if ((await store.set(key, entry, ttl)) !== false && (await get(key, errors)) !== undefined) return;
        throw (
          errors[0] ?? new Error('The store did not keep the entry: it is unreachable, read-only or full.')
        );
      }),

    delete: (key: string) =>
      attempt('delete', async (errors) => {
        await store.delete(key);
        if ((await get(key, errors)) === undefined) return;
        throw errors[0] ?? new Error('The store still holds the entry: it may be read-only.');
      }),
  };
}

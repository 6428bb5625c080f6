import type { ChangeReason, ListChangeDetails } from '../model/changes.ts';
import { EMPTY_LISTS, gained, type Lists } from '../model/selection/value.ts';
import type { Id } from '../tree/entry.ts';

const CHANGE = Symbol();

interface Holder {
  [CHANGE]: { before: Lists; after: Lists; added?: Id[]; removed?: Id[] };
}

// The getters are shared. V8 keeps those of an object literal, and all that they can reach, until a full collection.
const LAZY_LISTS = {
  added: {
    enumerable: true,
    configurable: true,
    get(this: Holder) {
      const change = this[CHANGE];
      return (change.added ??= gained(change.before, change.after));
    },
  },
  removed: {
    enumerable: true,
    configurable: true,
    get(this: Holder) {
      const change = this[CHANGE];
      return (change.removed ??= gained(change.after, change.before));
    },
  },
};

/** What a callback is told of a change. `added` and `removed` are worked out when they are first read. */
export function detailsOf(change: {
  reason: ChangeReason;
  node?: unknown;
  lists?: [Lists, Lists] | undefined;
}): ListChangeDetails {
  const [before, after] = change.lists ?? [EMPTY_LISTS, EMPTY_LISTS];
  const details = { reason: change.reason, node: change.node ?? undefined };
  return Object.defineProperties(details, {
    ...LAZY_LISTS,
    [CHANGE]: { value: { before, after } },
  }) as ListChangeDetails;
}

import type { ChangeReason, ListChangeDetails } from '../model/changes.ts';
import { EMPTY_LISTS, gained, type Lists } from '../model/selection/value.ts';
import type { Id } from '../tree/entry.ts';

const CHANGE = Symbol();

interface Holder {
  [CHANGE]: { before: Lists; after: Lists; added?: Id[]; removed?: Id[] };
}

// All details share these getters, so that each can be freed soon. See "Written for V8" in docs/architecture.md.
const LAZY_LISTS = {
  added: {
    enumerable: true,
    configurable: true,
    get(this: Holder) {
      const change = this[CHANGE];
      change.added ??= gained(change.before, change.after);
      return change.added;
    },
  },
  removed: {
    enumerable: true,
    configurable: true,
    get(this: Holder) {
      const change = this[CHANGE];
      change.removed ??= gained(change.after, change.before);
      return change.removed;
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

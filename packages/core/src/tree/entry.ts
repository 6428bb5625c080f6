/** A node's id. It comes back with the type it had, so `1` and `'1'` are two ids. */
export type Id = string | number;

/** A node's id, or `null` for the parent of the roots. */
export type ParentId = Id | null;

/** One of the app's nodes, with its place in one version of the tree. */
export interface Entry {
  readonly node: unknown;
  readonly id: Id;
  readonly parent: Place;
  /** Where it stands among its parent's children, in data order. */
  readonly position: number;
  /** 1 for a root. */
  readonly level: number;
}

/** The unseen parent of the roots. It lets the top level be handled like any branch. */
export const TOP = { node: null, id: null, parent: undefined, position: 0, level: 0 } as const;

/** A node, or the parent of the roots. */
export type Place = Entry | typeof TOP;

/** The one empty list, so that "nothing" keeps its identity between renders. */
export const NONE: readonly never[] = [];

export function isId(value: unknown): value is Id {
  return typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value));
}

/** An id as an error message shows it: quoted if it is a string. */
export function showId(id: unknown): string {
  if (typeof id === 'string') return JSON.stringify(id);
  if (typeof id === 'bigint') return `the bigint ${id}`;
  if (typeof id === 'object' && id !== null) return 'an object';
  return String(id);
}

/** The entries from a root down to the place itself. */
export function pathTo(place: Place): Entry[] {
  const path: Entry[] = [];
  for (let at = place; at.parent; at = at.parent) path.push(at);
  return path.reverse();
}

/** Makes a reader for something that each node derives from its parent, and remembers it per branch. */
export function inherit<T>(top: T, derive: (above: T, entry: Entry) => T): (place: Place) => T {
  const known = new WeakMap<Place, T>([[TOP, top]]);
  return (place) => {
    const below: Entry[] = [];
    let at = place;
    while (at.parent && !known.has(at)) {
      below.push(at);
      at = at.parent;
    }
    let result = known.get(at) as T;
    for (const entry of below.reverse()) {
      result = derive(result, entry);
      if (entry !== place) known.set(entry, result);
    }
    return result;
  };
}

/** Whether two lists hold the same items in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    // `Object.is` is faster than `===` here. See "Written for V8" in docs/architecture.md.
    if (!Object.is(a[i], b[i])) return false;
  }
  return true;
}

/** Whether two objects hold the same values under the same keys, apart from the keys that `skip` names. */
export function sameFields(a: object, b: object, skip?: (key: string) => boolean): boolean {
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) {
    if (!Object.is(left[key], right[key]) && !skip?.(key)) return false;
  }
  for (const key in right) {
    if (!(key in left) && right[key] !== undefined && !skip?.(key)) return false;
  }
  return true;
}

/** The index of the last number that does not exceed a limit, or 0 if all do. */
export function lastAtMost(ascending: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Reads a flag that may have come from a text file, where "false", "no" and "0" mean false. */
export function isTrue(flag: unknown): boolean {
  return typeof flag === 'string' ? !/^\s*(f|false|no?|0|null|)\s*$/i.test(flag) : Boolean(flag);
}

/** Whether a value is a React element. */
export function isElement(value: unknown): boolean {
  return Boolean((value as { $$typeof?: unknown } | undefined)?.$$typeof);
}

import { isId, NONE, sameItems, type Id } from '../../tree/entry.ts';

/** How nodes are selected: not at all, one, several with Ctrl and Shift, or with checkboxes. */
export type SelectionMode = 'none' | 'single' | 'multiple' | 'checkbox';

/** Which ids a checkbox value lists. */
export type ValueMode = 'leaves' | 'all' | 'withAncestors' | 'branches' | 'exceptions';

export const VALUE_MODES: readonly ValueMode[] = ['leaves', 'all', 'withAncestors', 'branches', 'exceptions'];

/** Whether a value names each checked leaf. In the other modes, a listed branch covers all that is under it. */
export function listsEveryLeaf(mode: ValueMode): boolean {
  return mode !== 'branches' && mode !== 'exceptions';
}

/** Whether a value mode has no meaning unless checks cascade both ways. */
export function needsFullCascade(mode: ValueMode): boolean {
  return mode === 'exceptions' || mode === 'withAncestors';
}

/** An `'exceptions'` value. For each node, the nearest listed ancestor-or-self decides. */
export interface Exceptions<TId extends Id = Id> {
  include: TId[];
  exclude: TId[];
}

/** The type of the value in a given selection mode and value mode. */
export type TreeValue<
  TId extends Id = Id,
  TMode extends SelectionMode = SelectionMode,
  TValueMode extends ValueMode = ValueMode,
> = TMode extends 'single'
  ? TId | null
  : TMode extends 'checkbox'
    ? TValueMode extends 'exceptions'
      ? Exceptions<TId>
      : TId[]
    : TId[];

/** A value as an option takes it: it may be read-only, and `null` is empty. */
export type GivenValue<TValue> =
  | null
  | (TValue extends Exceptions<infer TId>
      ? { readonly include: readonly TId[]; readonly exclude: readonly TId[] }
      : Readonly<TValue>);

/** The form that a value takes. */
export type ValueKind = 'id' | 'list' | 'exceptions';

/** A value of any kind, as two lists. */
export interface Lists {
  include: readonly Id[];
  exclude: readonly Id[];
}

export const EMPTY_LISTS: Lists = { include: NONE, exclude: NONE };

export function kindOf(selectionMode: SelectionMode, valueMode: ValueMode): ValueKind {
  if (selectionMode === 'single') return 'id';
  return selectionMode === 'checkbox' && valueMode === 'exceptions' ? 'exceptions' : 'list';
}

/** Reads a value of any kind. What is not a value at all reads as empty. */
export function toLists(value: unknown): Lists {
  if (Array.isArray(value)) return { include: value as Id[], exclude: NONE };
  if (isId(value)) return { include: [value], exclude: NONE };
  const { include, exclude } = (value ?? {}) as Partial<Record<keyof Lists, unknown>>;
  return {
    include: Array.isArray(include) ? (include as Id[]) : NONE,
    exclude: Array.isArray(exclude) ? (exclude as Id[]) : NONE,
  };
}

/** Reads a value that the app holds into lists of our own. Known lists serve if they say the same. */
export function ownLists(value: unknown, ...known: (Lists | undefined)[]): Lists {
  const given = toLists(value);
  const same = [EMPTY_LISTS, ...known].find((lists) => lists && sameLists(lists, given));
  return same ?? { include: [...given.include], exclude: [...given.exclude] };
}

/** A value for the app to keep. It shares no array with the lists. */
export function fromLists({ include, exclude }: Lists, kind: ValueKind): TreeValue {
  if (kind === 'id') return include[0] ?? null;
  return kind === 'list' ? include.slice() : { include: include.slice(), exclude: exclude.slice() };
}

function isOfKind(value: NonNullable<unknown>, kind: ValueKind): boolean {
  if (kind === 'id') return isId(value);
  // A plain list is an `'exceptions'` value too, with nothing excluded.
  if (Array.isArray(value)) return value.length === 0 || isId(value[0]);
  const { include, exclude = NONE } = value as Partial<Lists>;
  return kind === 'exceptions' && Array.isArray(include) && Array.isArray(exclude);
}

/** Says what is wrong with a value of the wrong kind. */
export function faultOfValue(value: unknown, kind: ValueKind): string | undefined {
  if (value == null || isOfKind(value, kind)) return undefined;
  const wanted = { id: 'one id or null', list: 'an array of ids', exceptions: '{ include, exclude }' }[kind];
  const got = Array.isArray(value) ? `an array of ${typeof value[0]}s` : `a value of type ${typeof value}`;
  return `The value must be ${wanted}, but it is ${got}. Change it, or set \`selectionMode\` and \`valueMode\` to match.`;
}

export function sameLists(a: Lists, b: Lists): boolean {
  return sameItems(a.include, b.include) && sameItems(a.exclude, b.exclude);
}

/** Whether two values list the same ids, in any order. */
export function sameSets(a: Lists, b: Lists): boolean {
  return sameIdsInAnyOrder(a.include, b.include) && sameIdsInAnyOrder(a.exclude, b.exclude);
}

function sameIdsInAnyOrder(a: readonly Id[], b: readonly Id[]): boolean {
  if (sameItems(a, b)) return true;
  return a.length === b.length && without(a, b).length === 0 && without(b, a).length === 0;
}

/** The ids of one list that another lacks. */
export function without(ids: readonly Id[], unwanted: Iterable<Id>): Id[] {
  const set = new Set(unwanted);
  return set.size ? ids.filter((id) => !set.has(id)) : ids.slice();
}

/** A value that lists none of some ids. */
export function withoutIds({ include, exclude }: Lists, ids: readonly Id[]): Lists {
  return { include: without(include, ids), exclude: without(exclude, ids) };
}

/** The ids that a change newly includes or no longer excludes. */
export function gained(before: Lists, after: Lists): Id[] {
  return [...new Set([...without(after.include, before.include), ...without(before.exclude, after.exclude)])];
}

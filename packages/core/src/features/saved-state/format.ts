import type { Expanded } from '../../model/expansion.ts';
import type { SortRule } from '../../model/order/sorter.ts';
import { isId, type Id } from '../../tree/entry.ts';

export const FORMAT_VERSION = 1;

/** One part of the view state. Each can be left out. */
export type StateSlice = 'expanded' | 'currentId' | 'scroll' | 'filter' | 'sort' | 'columns';

/** A tree's view state as JSON. A slice that is missing was at its default, unless `omit` names it. */
export interface SavedState {
  version: number;
  omit?: StateSlice[];
  expanded?: Expanded;
  currentId?: Id | null;
  /** The node at the top of the view, and how many pixels of its row are scrolled out. */
  scroll?: { id: Id; offset: number };
  filter?: string;
  sort?: readonly SortRule[];
  /** A table's column order, widths in pixels and hidden columns, by column id. */
  columns?: { order?: string[]; widths?: Record<string, number>; hidden?: string[] };
  value?: Id | readonly Id[] | { include: readonly Id[]; exclude: readonly Id[] } | null;
}

type Fields = Record<string, unknown>;

const isObject = (it: unknown): it is Fields => typeof it === 'object' && it !== null && !Array.isArray(it);
const isText = (it: unknown) => typeof it === 'string';
const listOf = (test: (item: unknown) => boolean) => (it: unknown) => Array.isArray(it) && it.every(test);
const isIds = /* @__PURE__ */ listOf(isId);
const isTexts = /* @__PURE__ */ listOf(isText);

const CHECKS: Record<Exclude<keyof SavedState, 'version'>, (it: unknown) => boolean> = {
  omit: isTexts,
  expanded: (it) => isIds(isObject(it) ? it.allExcept : it),
  currentId: (it) => it === null || isId(it),
  scroll: (it) => isObject(it) && isId(it.id) && Number.isFinite(it.offset),
  filter: isText,
  sort: /* @__PURE__ */ listOf(
    (it) => isObject(it) && isText(it.id) && (it.direction === 'asc' || it.direction === 'desc'),
  ),
  columns: (it) =>
    isObject(it) &&
    isTexts(it.order ?? []) &&
    isTexts(it.hidden ?? []) &&
    Object.values(it.widths ?? {}).every(Number.isFinite),
  value: (it) =>
    it === null || isId(it) || (isObject(it) ? isIds(it.include) && isIds(it.exclude) : isIds(it)),
};

/** Reads saved state, or its JSON text. Throws an error that names what is wrong with it. */
export function parseState(given: unknown): SavedState {
  const refuse = (cause: string) => new Error(`Espalier: cannot restore the saved state: ${cause}.`);
  let saved = given;
  try {
    if (typeof given === 'string') saved = JSON.parse(given);
  } catch {
    throw refuse('it is not JSON');
  }

  if (!isObject(saved) || !Number.isInteger(saved.version) || Number(saved.version) < 1) {
    throw refuse('it has no `version`. Pass what `saveState()` returned');
  }
  if (Number(saved.version) > FORMAT_VERSION) {
    throw refuse(
      `it has version ${Number(saved.version)}, and this release reads up to ${FORMAT_VERSION}. Upgrade Espalier`,
    );
  }
  for (const [name, isSound] of Object.entries(CHECKS)) {
    if (saved[name] !== undefined && !isSound(saved[name])) throw refuse(`its \`${name}\` is malformed`);
  }
  return saved as unknown as SavedState;
}

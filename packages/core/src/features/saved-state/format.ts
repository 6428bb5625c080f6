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

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isText = (value: unknown) => typeof value === 'string';
const isIdList = (value: unknown) => Array.isArray(value) && value.every(isId);
const isTextList = (value: unknown) => Array.isArray(value) && value.every(isText);

function isSortRule(rule: unknown): boolean {
  return isObject(rule) && isText(rule.id) && (rule.direction === 'asc' || rule.direction === 'desc');
}

/** For each field of saved state, whether a value is well formed. */
const FIELD_TESTS: Record<Exclude<keyof SavedState, 'version'>, (field: unknown) => boolean> = {
  omit: isTextList,
  expanded: (expanded) => isIdList(isObject(expanded) ? expanded.allExcept : expanded),
  currentId: (id) => id === null || isId(id),
  scroll: (scroll) => isObject(scroll) && isId(scroll.id) && Number.isFinite(scroll.offset),
  filter: isText,
  sort: (sort) => Array.isArray(sort) && sort.every(isSortRule),
  columns: (columns) =>
    isObject(columns) &&
    isTextList(columns.order ?? []) &&
    isTextList(columns.hidden ?? []) &&
    Object.values(columns.widths ?? {}).every(Number.isFinite),
  value(value) {
    if (isObject(value)) return isIdList(value.include) && isIdList(value.exclude);
    return value === null || isId(value) || isIdList(value);
  },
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
  for (const [name, isSound] of Object.entries(FIELD_TESTS)) {
    if (saved[name] !== undefined && !isSound(saved[name])) throw refuse(`its \`${name}\` is malformed`);
  }
  return saved as unknown as SavedState;
}

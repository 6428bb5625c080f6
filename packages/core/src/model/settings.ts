import { isElement, isTrue, NONE, sameFields, type Id } from '../tree/entry.ts';
import { ownCopy } from '../tree/in-place/own-copy.ts';
import type { Shape } from '../tree/structure.ts';
import type { ListChangeDetails } from './changes.ts';
import { Expansion } from './expansion.ts';
import type { DataOptions, GeneralOptions, ModeOptions, ValueOptions, ViewOptions } from './options.ts';
import type { Cascade } from './selection/listed-selection.ts';
import {
  kindOf,
  ownLists,
  type Lists,
  type SelectionMode,
  type TreeValue,
  type ValueKind,
  type ValueMode,
} from './selection/value.ts';

/** The options as the inside sees them: it never needs the app's types. Each feature adds its own. */
export interface Options
  extends
    DataOptions<unknown, Id>,
    ModeOptions<SelectionMode, ValueMode>,
    ValueOptions<unknown, Id, TreeValue>,
    ViewOptions<unknown, Id>,
    GeneralOptions {
  onBeforeChange?(event: ListChangeDetails & { type: string; next: unknown }): boolean | void;
}

/** The options with their defaults filled in, and with copies of our own in place of the app's arrays. */
export type Settings = Omit<Options, keyof Filled> & Filled;

/** The lists that the app may hand back. Copies that are known already keep their identity. */
export interface OwnCopies {
  data: readonly unknown[];
  /** These two are `undefined` unless the app controls them. */
  value: Lists | undefined;
  expanded: Expansion | undefined;
}

interface Filled extends Shape, OwnCopies {
  /** The options as they were given. Their functions are what a stage compares. */
  options: Options;
  getLabel(node: unknown): string;
  getType(node: unknown): string | undefined;
  getKeywords(node: unknown): string[];
  isDisabled(node: unknown): boolean;
  isSelectable(node: unknown): boolean;
  selectionMode: SelectionMode;
  valueMode: ValueMode;
  valueKind: ValueKind;
  cascade: Cascade;
  /** Whether neither the value nor the data may change. */
  isFrozen: boolean;
  /** Whether the data has yet to come: the app says so, or has given neither data nor a way to load it. */
  isPending: boolean;
  /** Whether the groups in `data` may still follow from older functions. */
  isCatchingUp?: boolean;
}

interface PlainNode {
  id: Id;
  label?: unknown;
  type?: unknown;
  children?: unknown[];
  childCount?: number;
  disabled?: boolean;
}

// Large data is checked in idle time, so a reader can meet a hole before that is left out.
const guard = <T>(read: ((node: unknown) => T) | undefined) =>
  read && ((node: unknown) => (node == null ? undefined : read(node)) as T);
const always = () => true;
const readId = (node: unknown) => (node as PlainNode | null)?.id as Id;
const readChildren = (node: unknown) => (node as PlainNode | null)?.children;
const readChildCount = (node: unknown) => (node as PlainNode | null)?.childCount;
const readDisabled = (node: unknown) => isTrue((node as PlainNode | null)?.disabled);
const readLabel = (node: unknown) => (node as PlainNode | null)?.label;
const readType = (node: unknown) => (node as PlainNode | null)?.type as string | undefined;

/** The `cascade` option, with both directions filled in. */
export function cascadeOf(given: Options['cascade'] = true): Cascade {
  const { down = true, up = true } = typeof given === 'object' ? given : { down: given, up: given };
  return { down, up };
}

/** Fills in the defaults. */
export function toSettings(given: Options, last?: Settings, handedOut?: Partial<OwnCopies>): Settings {
  if (given.data != null && !Array.isArray(given.data)) refuse('`data` must be an array of root nodes');
  const own: OwnCopies = {
    data: ownCopy(given.data ?? NONE, handedOut?.data, last?.data),
    value: given.value === undefined ? undefined : ownLists(given.value, handedOut?.value, last?.value),
    expanded: given.expanded
      ? Expansion.from(given.expanded, handedOut?.expanded, last?.expanded)
      : undefined,
  };
  return last && standsFor(last, given, own) ? last : fillIn(given, own);
}

/** Whether some settings are what these options and copies would give. */
function standsFor(settings: Settings, given: Options, own: OwnCopies): boolean {
  const before = settings.options;
  // Callbacks are read when they are called, so only whether there is one matters here.
  const isCallbackInBoth = (key: string) =>
    key.startsWith('on') && Boolean(given[key as keyof Options]) === Boolean(before[key as keyof Options]);
  const hasSameCopies =
    own.data === settings.data && own.value === settings.value && own.expanded === settings.expanded;
  return hasSameCopies && sameFields(before, given, isCallbackInBoth);
}

/** Apart from `toSettings`, so that its closures keep no earlier settings alive. See "Written for V8" in docs/architecture.md. */
function fillIn(given: Options, own: OwnCopies): Settings {
  const options = { ...given.grouping, ...given } as Options & Partial<Shape> & { loadChildren?: unknown };
  const { selectionMode = 'none', valueMode = 'leaves', cascade } = options;
  const getId = guard(options.getId) ?? readId;
  const getLabel = guard(options.getLabel) ?? readLabel;
  const isDisabled = guard(options.isDisabled);
  const isSelectable = guard(options.isSelectable);
  const { down, up } = cascadeOf(cascade);
  const isCheckbox = selectionMode === 'checkbox';
  const valueKind = kindOf(selectionMode, valueMode);
  const lacksData = given.data == null || Boolean(given.grouping?.awaitsRows);
  const awaitsData = lacksData && !options.loadChildren && !options.loadPaths;

  return {
    ...options,
    ...own,
    options: given,
    selectionMode,
    valueMode,
    valueKind,
    cascade: { down: isCheckbox && down, up: isCheckbox && up },
    isFrozen: Boolean(options.disabled || options.readOnly),
    isLazy: Boolean(options.loadChildren),
    isPending: Boolean(options.loading) || awaitsData,
    getId,
    getChildren: guard(options.getChildren) ?? readChildren,
    getChildCount: guard(options.getChildCount) ?? readChildCount,
    getType: guard(options.getType) ?? readType,
    getKeywords: (node) =>
      [guard(options.getKeywords)?.(node)].flat().flatMap((word) => (word == null ? NONE : String(word))),
    getLabel(node) {
      const label = getLabel(node);
      // An element has no text of its own to show or search.
      return typeof label === 'string'
        ? label
        : String(label == null || isElement(label) ? getId(node) : label);
    },
    isDisabled: isDisabled ? (node) => Boolean(isDisabled(node)) : readDisabled,
    isSelectable: isSelectable ? (node) => isSelectable(node) !== false : always,
  };
}

export function refuse(cause: string): never {
  throw new TypeError(`Espalier: ${cause}.`);
}

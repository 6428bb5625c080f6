import type { Cascade } from './selection/listed-selection.ts';
import { kindOf, type SelectionMode, type ValueKind, type ValueMode } from './selection/value.ts';
import type { Id } from '../tree/entry.ts';
import type { Shape } from '../tree/structure.ts';
import type { TreeOptions } from '../entries/tree-options.ts';

/** The options as the inside sees them: it never needs the app's types. */
export type Options = TreeOptions<unknown, Id>;

/** The options with their defaults filled in. */
export type Settings = Omit<Options, keyof Filled> & Filled;

interface Filled extends Shape {
  getLabel(node: unknown): string;
  getType(node: unknown): string | undefined;
  isDisabled(node: unknown): boolean;
  isSelectable(node: unknown): boolean;
  selectionMode: SelectionMode;
  valueMode: ValueMode;
  valueKind: ValueKind;
  cascade: Cascade;
  /** Whether neither the value nor the data may change. */
  isFrozen: boolean;
}

interface PlainNode {
  id: Id;
  label?: unknown;
  type?: unknown;
  children?: unknown[];
  childCount?: number;
  disabled?: boolean;
}

const SELECTION_MODES = ['none', 'single', 'multiple', 'checkbox'];
const VALUE_MODES = ['leaves', 'all', 'branches', 'exceptions'];

// Large data is not checked whole beforehand, so a reader can meet a hole before it is left out.
const guard = <T>(read: ((node: unknown) => T) | undefined) =>
  read && ((node: unknown) => (node == null ? undefined : read(node)) as T);
const always = () => true;
const readId = (node: unknown) => (node as PlainNode | null)?.id as Id;
const readChildren = (node: unknown) => (node as PlainNode | null)?.children;
const readChildCount = (node: unknown) => (node as PlainNode | null)?.childCount;
const readDisabled = (node: unknown) => Boolean((node as PlainNode | null)?.disabled);
const readLabel = (node: unknown) => (node as PlainNode | null)?.label;
const readType = (node: unknown) => (node as PlainNode | null)?.type as string | undefined;

/** Fills in the defaults. Options that can only be a slip in the code are refused at once. */
export function toSettings(options: Options): Settings {
  const { selectionMode = 'none', valueMode = 'leaves', cascade = true } = options;
  const getId = guard(options.getId) ?? readId;
  const getLabel = guard(options.getLabel) ?? readLabel;
  const isDisabled = guard(options.isDisabled);
  const isSelectable = guard(options.isSelectable);
  const { down = true, up = true } = typeof cascade === 'object' ? cascade : { down: cascade, up: cascade };
  const isCheckbox = selectionMode === 'checkbox';
  const valueKind = kindOf(selectionMode, valueMode);

  if (options.data != null && !Array.isArray(options.data)) refuse('`data` must be an array of root nodes');
  if (!SELECTION_MODES.includes(selectionMode)) {
    refuse(`\`selectionMode\` is "${selectionMode}". Use ${SELECTION_MODES.join(', ')}`);
  }
  if (!VALUE_MODES.includes(valueMode))
    refuse(`\`valueMode\` is "${valueMode}". Use ${VALUE_MODES.join(', ')}`);
  if (valueKind === 'exceptions' && !(down && up)) {
    refuse("`valueMode: 'exceptions'` needs the full cascade. Remove `cascade`, or use another value mode");
  }

  return {
    ...options,
    selectionMode,
    valueMode,
    valueKind,
    cascade: { down: isCheckbox && down, up: isCheckbox && up },
    isFrozen: Boolean(options.disabled || options.readOnly),
    isLazy: Boolean(options.loadChildren),
    getId,
    getChildren: guard(options.getChildren) ?? readChildren,
    getChildCount: guard(options.getChildCount) ?? readChildCount,
    getType: guard(options.getType) ?? readType,
    getLabel(node) {
      const label = getLabel(node);
      return typeof label === 'string' ? label : String(label ?? getId(node));
    },
    isDisabled: isDisabled ? (node) => Boolean(isDisabled(node)) : readDisabled,
    isSelectable: isSelectable ? (node) => isSelectable(node) !== false : always,
  };
}

function refuse(cause: string): never {
  throw new TypeError(`Espalier: ${cause}.`);
}

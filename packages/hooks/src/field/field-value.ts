import { internalsOf, type Internals, type ValuePart } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { focusFault } from './focus-fault.ts';
import { entriesOf, type FormEntries } from './use-form-inputs.ts';

/** A message, with the nodes at fault if there are any. An issue is one. */
export interface TreeFault<TId extends Id = Id> {
  message: string;
  /** The rule that is broken, such as `'max'`. */
  code?: string | undefined;
  ids?: readonly TId[] | undefined;
  /** In a matrix, the id of the check at fault. */
  check?: string | undefined;
}

/** What a form needs of a value, be it a tree's or a matrix's. */
export interface FieldValue {
  /** A tree's value is one part. A matrix's has one for each check. */
  parts: readonly ValuePart[];
  /** What a native submit sends. */
  entriesUnder(name: string): FormEntries;
  /** The same, with the changes that have not been rendered yet. */
  latestEntriesUnder(name: string): FormEntries;
  /** Goes back to the default. Like a controlled input, a controlled value with no default is its owner's to reset. */
  reset(this: void): void;
  /** Focuses the first row or cell at fault. */
  focusFault(faults: readonly TreeFault[]): void;
  /** If the state has rules of its own, tells which are broken: at once, and again later if one takes its time. */
  validate?(this: void, tell: (faults: readonly TreeFault[] | 'pending') => void): void;
}

/** The key under which a state carries a value other than its tree's selection. */
export const FIELD_VALUE = /* @__PURE__ */ Symbol.for('espalier.fieldValue');

export function fieldValueOf(state: unknown): FieldValue {
  return (state as { [FIELD_VALUE]?: FieldValue })[FIELD_VALUE] ?? treeValueOf(internalsOf(state));
}

function treeValueOf({ engine, model }: Internals): FieldValue {
  const { store, selecting } = engine;
  return {
    parts: [{ model, userChanges: selecting.userChanges }],
    entriesUnder: (name) => entriesOf(name, model.selection.lists, model.settings.valueKind),
    latestEntriesUnder: (name) =>
      entriesOf(name, store.model.selection.lists, store.model.settings.valueKind),
    reset() {
      const { value, defaultValue } = store.options;
      if (value === undefined || defaultValue !== undefined) selecting.replace(defaultValue, 'reset');
    },
    focusFault: (faults) => focusFault(engine, idsAtFault(faults)),
  };
}

export function idsAtFault<TId extends Id>(faults: readonly TreeFault<TId>[]): readonly TId[] {
  return faults.flatMap(({ ids }) => ids ?? NONE);
}

/** The nodes that a view marks. Where several together are too many, none is more to blame than another. */
export function idsToMark<TId extends Id>({ code, ids = NONE }: TreeFault<TId>): readonly TId[] {
  return code === 'max' && ids.length > 1 ? NONE : ids;
}

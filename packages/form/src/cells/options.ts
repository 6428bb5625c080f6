import type { Control, FieldPath, FieldPathValue, FieldValues } from 'react-hook-form';
import type { BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { CellIssue } from './cell-issues.ts';
import type { CellRules } from './cell-rules.ts';

export type RowOf<Rows> = NonNullable<NonNullable<Rows>[keyof NonNullable<Rows>]>;

/** The options of `useCellFields`. */
export interface CellFieldsOptions<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  TNode = unknown,
  TId extends Id = Id,
  Output = Values,
> {
  /** From `useForm`. It may be left out inside a `FormProvider`. */
  control?: Control<Values, unknown, Output> | undefined;
  /** A field that holds an object for each row, by the row's id: `{ laptops: { quantity: 2 } }`. */
  name: Name;
  /** The table's state. */
  state: BaseTreeState<TNode, TId>;
  /** By a cell's key. Rules hold for the leaves; a function gives those of each node, branches too. */
  rules?: NoInfer<RowRules<TNode, RowOf<FieldPathValue<Values, Name>>>> | undefined;
}

type RowRules<TNode, Row> = {
  [Key in keyof Row]?: CellRules<Row[Key], Row> | ((node: TNode) => CellRules<Row[Key], Row> | undefined);
};

/** For a cell's `<input>`, `<select>` or other control. */
export interface CellInputProps<Value = unknown> {
  /** `''` while blank. */
  value: NonNullable<Value> | '';
  /** Takes an event, or the value itself. */
  onChange(this: void, change: unknown): void;
  onBlur(this: void): void;
  ref(this: void, element: HTMLElement | null): void;
  disabled: boolean;
  'data-part': 'cell-input';
  'aria-invalid': true | undefined;
  /** The cell's error, which shows on hover and is its description for screen readers. */
  title: string | undefined;
}

/** What `useCellFields` returns. */
export interface CellFields<TNode = unknown, TId extends Id = Id, Row = unknown> {
  /** A row's values as they are now, for totals. */
  valuesOf(this: void, node: TNode): Partial<Row>;
  inputProps<Key extends keyof Row & string>(this: void, node: TNode, key: Key): CellInputProps<Row[Key]>;
  /** For the table's `error`: the first message, the rows at fault, and the closed branches that hold one. */
  error: { message: string; ids: TId[] } | undefined;
  /** Every refused cell, in the order of the data. */
  issues: readonly CellIssue<TId>[];
}

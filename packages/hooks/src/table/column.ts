import type { ReactNode } from 'react';
import type { NodeRow } from '../../../core/src/interface/model.ts';
import type { DataColumn, RowGroup } from '../../../core/src/interface/tables.ts';

/** The second argument of a column's `cell`. */
export interface CellContext<TNode = unknown> {
  /** The node's value, or for a branch in a column with an `aggregate` the total. */
  value: unknown;
  /** That value as the cell would show it. */
  text: string;
  /** Whether the value is a total. */
  isTotal: boolean;
  /** The node's row. */
  row: NodeRow<TNode>;
}

/** The argument of a column's `footer`. */
export interface FooterContext<TNode = unknown> {
  /** The column's total, if it has an `aggregate`. */
  value: unknown;
  /** That total as the footer would show it. */
  text: string;
  /** The number of rows summed up: the leaves that the filter shows. */
  count: number;
  /** The group that the footer ends, or `undefined` for the table's. */
  group: RowGroup<TNode> | undefined;
}

/**
 * A column of `TreeTable` or `GroupedTable`.
 *
 * @example
 * ```tsx
 * const columns: Column<File>[] = [
 *   { id: 'label', header: 'Name', pin: 'start' },
 *   { id: 'size', header: 'Size', align: 'end', aggregate: 'sum', footer: true },
 * ];
 * ```
 */
export interface Column<TNode = unknown> extends DataColumn<TNode> {
  /**
   * The heading.
   * @default its `label`, or else its id
   */
  header?: ReactNode;
  /** Renders a cell. Return `undefined` for the default. */
  cell?: ((node: TNode, context: CellContext<TNode>) => ReactNode) | undefined;
  /** Gives the table a footer row. `true`, the default once there is such a row, shows the total. */
  footer?: ReactNode | ((context: FooterContext<TNode>) => ReactNode);
  /** In pixels. Columns without one share the spare room. */
  width?: number | undefined;
  /**
   * The least width, in pixels.
   * @default 48
   */
  minWidth?: number | undefined;
  /** The greatest width, in pixels. */
  maxWidth?: number | undefined;
  /** Where the content stands in its cells. */
  align?: 'start' | 'center' | 'end' | undefined;
  /** Keeps it in view at one side. Under a heading, it is the outermost heading's that counts. */
  pin?: 'start' | 'end' | undefined;
  /**
   * Whether the user can sort by it.
   * @default true
   */
  sortable?: boolean | undefined;
  /**
   * Whether the user can resize it.
   * @default true
   */
  resizable?: boolean | undefined;
  /**
   * Whether the user can hide it. The row header can never be hidden.
   * @default true
   */
  hideable?: boolean | undefined;
  /** Makes it a heading over these columns. */
  columns?: readonly Column<TNode>[] | undefined;
}

import type { ShownText } from './filter/filter.ts';
import type { Ordering, TreeSort } from './order/sorter.ts';
import type { RowSource } from './rows/spans.ts';
import type { Settings } from './settings.ts';

/** What a view with columns adds to a model. It arrives with the view, so a plain tree ships none of that code. */
export interface Columns {
  /** The table that they belong to. */
  owner: symbol;
  searchOf(settings: Settings): ShownText;
  /** Gives `undefined` if the sort leaves the nodes as they are. */
  orderingOf(sort: TreeSort, settings: Settings, source: RowSource): Ordering | undefined;
  /** Whether the row header has text of its own for a node, which then needs no label. */
  namesRow(node: unknown): boolean;
  /** Which open branches end with a footer row. */
  hasFooter: ((node: unknown) => boolean) | undefined;
}

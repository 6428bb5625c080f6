import { flattenColumns, leafColumns, type Nested } from './column.ts';

interface Movable extends Nested<Movable> {
  pin?: 'start' | 'end' | undefined;
}

/** The columns in a given order of the leaves. A heading stays over its own, and what the order omits keeps its slot. */
export function arrangeColumns<T extends Nested<T>>(columns: readonly T[], order: readonly string[]): T[] {
  const rankOf = (column: T) =>
    Math.min(...leafColumns([column]).map(({ id }) => (order.includes(id) ? order.indexOf(id) : Infinity)));
  const ranked = columns.filter((column) => rankOf(column) < Infinity).sort((a, b) => rankOf(a) - rankOf(b));
  return columns
    .map((column) => (rankOf(column) < Infinity ? ranked.shift()! : column))
    .map((column) =>
      column.columns ? { ...column, columns: arrangeColumns(column.columns, order) } : column,
    );
}

function siblingsOf(columns: readonly Movable[], id: string): readonly Movable[] {
  const lists = [columns, ...flattenColumns(columns).map((column) => column.columns ?? [])];
  return lists.find((list) => list.some((column) => column.id === id)) ?? [];
}

/** The ids of the columns that one can change places with, its own among them: same heading, same pin, not hidden. */
export function peersOf(arranged: readonly Movable[], id: string, hidden: readonly string[]): string[] {
  const siblings = siblingsOf(arranged, id);
  const pin = siblings.find((column) => column.id === id)?.pin;
  const isShown = (column: Movable) => leafColumns([column]).some((leaf) => !hidden.includes(leaf.id));
  return siblings.filter((column) => column.pin === pin && isShown(column)).map((column) => column.id);
}

/** The order of the leaves after a column has taken the place of one of its peers. */
export function moveColumn(arranged: readonly Movable[], id: string, peerId: string): string[] {
  const siblings = siblingsOf(arranged, id);
  const at = (wanted: string) => siblings.findIndex((column) => column.id === wanted);
  const moved = siblings.toSpliced(at(id), 1).toSpliced(at(peerId), 0, siblings[at(id)]!);
  const idsOf = (list: readonly Movable[]): string[] =>
    (list === siblings ? moved : list).flatMap((column) =>
      column.columns ? idsOf(column.columns) : column.id,
    );
  return idsOf(arranged);
}

import { flattenColumns, leafColumns, type Nested } from './column.ts';

interface Movable extends Nested<Movable> {
  pin?: 'start' | 'end' | undefined;
}

/**
 * Puts columns in an order that is given as leaf ids. A heading moves with the columns under it, and a column that the
 * order leaves out keeps its place.
 */
export function arrangeColumns<T extends Nested<T>>(columns: readonly T[], order: readonly string[]): T[] {
  function rankOf(column: T): number {
    const leafIds = leafColumns([column]).map(({ id }) => id);
    return order.findIndex((id) => leafIds.includes(id));
  }
  const isListed = (column: T) => rankOf(column) >= 0;
  const listed = columns.filter(isListed).sort((a, b) => rankOf(a) - rankOf(b));
  return columns.map((original) => {
    const column = isListed(original) ? listed.shift()! : original;
    return column.columns ? { ...column, columns: arrangeColumns(column.columns, order) } : column;
  });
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
  const from = siblings.findIndex((column) => column.id === id);
  const to = siblings.findIndex((column) => column.id === peerId);
  const moved = siblings.toSpliced(from, 1).toSpliced(to, 0, siblings[from]!);
  function idsOf(list: readonly Movable[]): string[] {
    const ordered = list === siblings ? moved : list;
    return ordered.flatMap((column) => (column.columns ? idsOf(column.columns) : column.id));
  }
  return idsOf(arranged);
}

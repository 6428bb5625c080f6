import { TreeRequestError } from '../../../core/src/interface/remote.ts';

export const badCursor = () =>
  new TreeRequestError(
    400,
    'badCursor',
    'The cursor is not one that this tree gave out. Load the first page again.',
  );

/** A page of a list that is already in memory. Its cursor is an offset. */
export function pageOf<TItem>(items: readonly TItem[], limit: number, cursor = '0') {
  if (!/^\d{1,15}$/.test(cursor)) throw badCursor();
  const end = Number(cursor) + limit;
  return { nodes: items.slice(Number(cursor), end), nextCursor: end < items.length ? String(end) : null };
}

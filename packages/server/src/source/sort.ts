import { createCompare, isBlank, type SortRule } from '../../../core/src/interface/model.ts';
import { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';

/** The rules to sort by, each field once. A source that lists no fields keeps its own order. */
export function allowedSort(sortable: readonly string[] | undefined, sort: readonly SortRule[] = []) {
  if (!sortable?.length) return [];
  const refused = sort.find(({ id }) => !sortable.includes(id));
  if (refused) {
    throw new TreeRequestError(
      400,
      'badSort',
      `This tree cannot be sorted by ${JSON.stringify(refused.id)}. Sort by ${sortable.join(', ')}.`,
    );
  }
  return sort.filter(({ id }, at) => sort.findIndex((rule) => rule.id === id) === at);
}

const compare = createCompare();

/** Sorts as the browser does: blanks come last in either direction, and ties keep their order. */
export function sortNodes<TNode extends RemoteNode>(nodes: readonly TNode[], sort: readonly SortRule[]) {
  if (sort.length === 0) return nodes;
  return nodes.toSorted((a, b) => {
    for (const { id, direction } of sort) {
      const left = a[id as keyof TNode];
      const right = b[id as keyof TNode];
      const blanks = Number(isBlank(left)) - Number(isBlank(right));
      const order = blanks || (isBlank(left) ? 0 : compare(left, right) * (direction === 'desc' ? -1 : 1));
      if (order) return order;
    }
    return 0;
  });
}

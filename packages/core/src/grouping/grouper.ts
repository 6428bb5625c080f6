import { agree, agreeOnPairs, spread } from '../columns/agree.ts';
import { sameItems } from '../tree/entry.ts';
import { groupRows, type Grouping, type GroupOrder, type Level } from './group-rows.ts';
import { isRowGroup, type RowGroup } from './row-group.ts';

interface Built {
  grouping: Grouping;
  deps: readonly unknown[];
  data: readonly unknown[];
  /** Some rows, and for each depth some groups, on which to try a function that may have changed. */
  rows: readonly unknown[];
  groups: (readonly RowGroup[])[];
}

/** Makes a function that groups rows, and gives its last result again while the grouping means the same. */
export function createGrouper(): (grouping: Grouping, deps: readonly unknown[]) => readonly unknown[] {
  let last: Built | undefined;
  return (grouping, deps) => {
    last =
      last && sameItems(last.deps, deps) && isSame(last, grouping)
        ? { ...last, grouping }
        : build(grouping, deps);
    return last.data;
  };
}

function build(grouping: Grouping, deps: readonly unknown[]): Built {
  const data = groupRows(grouping);
  const groups: Built['groups'] = [];
  for (let nodes = data; isRowGroup(nodes[0]);) {
    const atDepth = spread(nodes as RowGroup[]);
    groups.push(atDepth);
    nodes = atDepth.flatMap(({ children }) => (isRowGroup(children[0]) ? children : []));
  }
  const lists = grouping.groups?.map(({ rows }) => rows) ?? [grouping.rows];
  return { grouping, deps, data, groups, rows: spread(lists.flatMap((rows) => spread(rows))) };
}

function firstRowOf(node: unknown): unknown {
  return isRowGroup(node) ? firstRowOf(node.children[0]) : node;
}

function isSame({ grouping: a, rows, groups }: Built, b: Grouping): boolean {
  const sameOrder = (left: GroupOrder, right: GroupOrder, depth: number) =>
    typeof left === 'function' && typeof right === 'function'
      ? agreeOnPairs(left, right, groups[depth]?.filter(({ key }) => key !== null) ?? [])
      : left === right;

  function sameLevel(left: Level, at: number): boolean {
    const right = b.levels[at]!;
    const depth = at + (a.groups ? 1 : 0);
    return (
      agree(left.by, right.by, rows, (by, row) => by(row)) &&
      sameOrder(left.order, right.order, depth) &&
      agree(left.label, right.label, groups[depth] ?? [], (label, group) =>
        group.key === null ? null : label(group.key, firstRowOf(group)),
      )
    );
  }

  return (
    a.locale === b.locale &&
    a.blankLabel === b.blankLabel &&
    a.levels.length === b.levels.length &&
    a.groups?.length === b.groups?.length &&
    sameItems(a.rows, b.rows) &&
    (a.groups ?? []).every(({ id, label, rows }, at) => {
      const other = b.groups![at]!;
      return id === other.id && label === other.label && sameItems(rows, other.rows);
    }) &&
    (!a.groups || sameOrder(a.order, b.order, 0)) &&
    a.levels.every(sameLevel)
  );
}

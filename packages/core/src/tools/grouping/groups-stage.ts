import { inputOf } from '../../model/input-of.ts';
import type { Stage } from '../../model/memo.ts';
import { NONE, sameItems } from '../../tree/entry.ts';
import { finish, type Work } from '../../tree/recursion.ts';
import { groupRows, type Grouping } from './group-rows.ts';
import { isRowGroup, type RowGroup } from './row-group.ts';

/** Up to this many rows, new functions are compared within the render. */
const GROUPED_AT_ONCE = 25_000;

/** The stage that groups rows. `byFields` has the field of each level, or `undefined` where that goes by a function. */
export function groupsStage(
  grouping: Grouping,
  byFields: readonly (string | undefined)[],
  deps: readonly unknown[],
): Stage<readonly unknown[]> {
  const { rows, groups = NONE, order, levels, locale, blankLabel, format } = grouping;
  const rowCount = groups.reduce((sum, group) => sum + group.rows.length, rows.length);
  let found: readonly unknown[] | undefined;
  function* find(): Work<readonly unknown[]> {
    found ??= yield* groupRows(grouping);
    return found;
  }

  return {
    inputs: [
      rows,
      locale,
      blankLabel,
      format,
      inputOf(order),
      levels.length,
      groups.length,
      ...levels.map((level) => inputOf(level.order)),
      ...groups.flatMap((group) => [group.id, group.label, group.rows]),
      ...byFields,
      ...deps,
    ],
    functions: [
      order,
      ...levels.flatMap((level, at) => [byFields[at] ?? level.by, level.label, level.order]),
    ],
    make: () => finish(find()),
    *holds(data) {
      return sameGroups(data, yield* find());
    },
    mayWait: rowCount > GROUPED_AT_ONCE,
  };
}

/** It may recurse on the call stack, since groups nest only as deep as `groupBy` is long. */
function sameGroups(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (!isRowGroup(a[0]) || !isRowGroup(b[0])) return sameItems(a, b);
  return (
    a.length === b.length &&
    (a as RowGroup[]).every(({ id, label, children }, at) => {
      const other = b[at] as RowGroup;
      return id === other.id && label === other.label && sameGroups(children, other.children);
    })
  );
}

import type { matrixMessages } from '../../tools/messages/en/matrix.ts';
import type { Translate } from '../../tools/messages/translate.ts';
import { baseOf, markedPositions, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import { faultOfValue, kindOf, type ValueMode } from '../../model/selection/value.ts';
import { evaluateRules } from '../../tools/rules/evaluate.ts';
import type { TreeIssue } from '../../tools/rules/rules.ts';
import { factsOf } from '../../tools/rules/validate.ts';
import { NONE, showId, type Id } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { CheckColumn } from './check-column.ts';
import { headerOf, isMatrixShaped, type MatrixCheck, type MatrixIssue } from './check.ts';
import { subtractMarks } from './combine-marks.ts';
import type { Matrix } from './matrix.ts';

export type MatrixTranslate = Translate<keyof typeof matrixMessages>;

/** Makes an issue of one column an issue of the matrix, with the column's name in its message. */
export function inColumn(
  check: Pick<MatrixCheck, 'id' | 'header'>,
  issue: TreeIssue,
  t: MatrixTranslate,
): MatrixIssue {
  return {
    ...issue,
    check: check.id,
    message: t('inColumn', { column: headerOf(check), message: issue.message }),
  };
}

/** The issue of a check that is granted at some leaves without one that it needs. */
export function impliesIssue(
  needed: Pick<MatrixCheck, 'id' | 'header'>,
  ids: Id[],
  t: MatrixTranslate,
): TreeIssue {
  return { code: 'implies', message: t('alsoNeeds', { count: ids.length, column: headerOf(needed) }), ids };
}

/** The loaded leaves that have one check and lack another. Where both cells are locked, nobody could mend that. */
function leavesLacking({ model: has }: CheckColumn, { model: needed }: CheckColumn): Id[] {
  const { index } = has;
  const lacking = subtractMarks(index, has.selection.marks, needed.selection.marks);
  const ids: Id[] = [];
  type Task = { node: unknown; marks: Marks; locks: readonly boolean[] };
  const both = [has.settings, needed.settings];
  index.recurse<Task, void>({ node: null, marks: lacking, locks: NONE }, function* (task): Recursive<
    Task,
    void
  > {
    const nodes = index.childrenOf(task.node);
    for (const position of baseOf(task.marks) ? nodes.keys() : markedPositions(task.marks)) {
      const node = nodes[position];
      const marks = marksOfChild(task.marks, position);
      if (!marks) continue;
      const locks = both.map(({ isDisabled }, at) => task.locks[at] || isDisabled(node));
      if (locks.every(Boolean)) continue;
      if (index.isBranch(node)) yield { node, marks, locks };
      else if (both.every(({ isSelectable }) => isSelectable(node))) ids.push(index.getId(node));
    }
  });
  return ids;
}

/** Lists the broken rules, column by column. It returns a promise only if a `validate` function does. */
export function validateMatrix(matrix: Matrix, t: MatrixTranslate): MatrixIssue[] | Promise<MatrixIssue[]> {
  const columns = matrix.columnsNamed();
  const ofRules = columns.map(({ check, model }) =>
    check.rules ? evaluateRules(check.rules, factsOf(model), t) : [],
  );

  const conclude = (settled: TreeIssue[][]) =>
    columns.flatMap((column, at) => {
      const ofNeeds = matrix.followersOf(column, true).flatMap((needed) => {
        const ids = leavesLacking(column, needed);
        return ids.length ? [impliesIssue(needed.check, ids, t)] : [];
      });
      return [...settled[at]!, ...ofNeeds].map((issue) => inColumn(column.check, issue, t));
    });
  return ofRules.every(Array.isArray)
    ? conclude(ofRules as TreeIssue[][])
    : Promise.all(ofRules).then(conclude);
}

/** Says what is wrong with a value of the wrong shape. */
export function faultOfMatrixValue(value: unknown, valueMode: ValueMode): string | undefined {
  if (!isMatrixShaped(value))
    return 'The value of a matrix must be an object with a part for each check, such as { read: [] }.';
  for (const [id, part] of Object.entries(value ?? {})) {
    const fault = faultOfValue(part, kindOf('checkbox', valueMode));
    if (fault) return `In the check ${showId(id)}: ${fault}`;
  }
  return undefined;
}

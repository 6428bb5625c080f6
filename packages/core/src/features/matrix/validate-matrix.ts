import type { matrixMessages } from '../../tools/messages/en/matrix.ts';
import type { Translate } from '../../tools/messages/translate.ts';
import { baseOf, markedPositions, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import { faultOfValue, kindOf, type ValueMode } from '../../model/selection/value.ts';
import { evaluateRules } from '../../tools/rules/evaluate.ts';
import type { TreeIssue } from '../../tools/rules/rules.ts';
import { factsOf } from '../../tools/rules/validate.ts';
import { showId, type Id } from '../../tree/entry.ts';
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
function leavesLacking(granted: CheckColumn, needed: CheckColumn): Id[] {
  const { index } = granted;
  const ids: Id[] = [];
  type Task = { node: unknown; marks: Marks; isGrantedLocked: boolean; isNeededLocked: boolean };

  function* visit(parent: Task): Recursive<Task, void> {
    const nodes = index.childrenOf(parent.node);
    for (const position of baseOf(parent.marks) ? nodes.keys() : markedPositions(parent.marks)) {
      const node = nodes[position];
      const marks = marksOfChild(parent.marks, position);
      if (marks === false) continue;
      const isGrantedLocked = parent.isGrantedLocked || granted.settings.isDisabled(node);
      const isNeededLocked = parent.isNeededLocked || needed.settings.isDisabled(node);
      if (isGrantedLocked && isNeededLocked) continue;
      if (index.isBranch(node)) {
        yield { node, marks, isGrantedLocked, isNeededLocked };
      } else if (granted.settings.isSelectable(node) && needed.settings.isSelectable(node)) {
        ids.push(index.getId(node));
      }
    }
  }

  const marks = subtractMarks(index, granted.selection.marks, needed.selection.marks);
  index.recurse<Task, void>({ node: null, marks, isGrantedLocked: false, isNeededLocked: false }, visit);
  return ids;
}

/** Lists the broken rules, column by column. It returns a promise only if a `validate` function does. */
export function validateMatrix(matrix: Matrix, t: MatrixTranslate): MatrixIssue[] | Promise<MatrixIssue[]> {
  const columns = matrix.columnsNamed();
  const ofRules = columns.map((column) => {
    const { rules } = column.check;
    return rules ? evaluateRules(rules, factsOf(column), t) : [];
  });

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

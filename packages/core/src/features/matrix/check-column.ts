import { reuse, type Memo } from '../../model/memo.ts';
import { createLockTest, type Model } from '../../model/model.ts';
import type { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { baseOf, marksOfChild, type Marks } from '../../model/selection/marks.ts';
import type { CheckState, Selection } from '../../model/selection/selection.ts';
import { kindOf, type Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { selectionStage } from '../../model/stages.ts';
import type { Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { AnyCheck } from './check.ts';

/** Two bits: whether some leaf that a check applies to is checked, and whether some such leaf is not. */
type Holdings = number;

/** Which nodes a check applies to, with what that has shown about the branches looked at so far. */
interface Applicability {
  test(node: unknown): boolean;
  /** Whether the app has no function that could rule out a node. */
  isUniversal: boolean;
  branches: Map<unknown, { marks: Marks; holdings: Holdings }>;
}

/** One check's part of the value, read against one version of the tree. */
export interface CheckColumn {
  check: AnyCheck;
  /** The tree as it would be with this column as its only checkboxes. Rules and counts read it as they read any tree. */
  model: Model & { selection: CascadingSelection };
  applicability: Memo<Applicability>;
}

/**
 * Reads a column. `previous` is the same column of an earlier matrix, and `prepared` a selection that an action
 * has worked out already.
 */
export function readColumn(
  tree: Model,
  check: AnyCheck,
  lists: Lists,
  previous: CheckColumn | undefined,
  prepared?: Memo<Selection>,
): CheckColumn {
  const { index, settings: shared } = tree;
  const { isDisabled: ownLock, isSelectable: ownTest } = check;
  const applicability = reuse<Applicability>([previous?.applicability], {
    inputs: [index, ownTest, tree.options.isSelectable],
    make: () => ({
      test: ownTest ? (node) => shared.isSelectable(node) && ownTest(node) !== false : shared.isSelectable,
      isUniversal: !ownTest && !tree.options.isSelectable,
      branches: new Map(),
    }),
  });

  const isDisabled = ownLock
    ? (node: unknown) => shared.isDisabled(node) || Boolean(ownLock(node))
    : shared.isDisabled;
  const settings: Settings = {
    ...shared,
    selectionMode: 'checkbox',
    valueKind: kindOf('checkbox', shared.valueMode),
    cascade: { down: true, up: true },
    isDisabled,
    isSelectable: applicability.value.test,
  };
  const before = previous?.model.memos;
  const selection = reuse(
    [before?.selection, prepared],
    selectionStage(index, lists, settings, before?.selection),
  );
  const value = reuse([before?.value], { inputs: [lists, settings.valueKind], make: () => ({}) });

  // All else, such as the index, the filter and the rows, is inherited from the tree's own model.
  const model = Object.assign(Object.create(tree) as Model, {
    settings,
    memos: { selection, value },
    selection: selection.value as CascadingSelection,
    isLocked: ownLock ? createLockTest(settings) : tree.isLocked,
  });
  return { check, model, applicability };
}

const SOME_ON = 1;
const SOME_OFF = 2;
const holdingOf = (isOn: boolean) => (isOn ? SOME_ON : SOME_OFF);

/**
 * What a column's box shows for a node or for the whole tree, or `undefined` if there is no box.
 * Leaves that the check does not apply to have no say, so a branch is checked once all the others are.
 */
export function boxStateOf(
  { model: { index, selection }, applicability }: CheckColumn,
  place: Place,
): CheckState | undefined {
  const { test, isUniversal, branches } = applicability.value;
  if (place.parent && !test(place.node)) return undefined;
  if (isUniversal || (place.parent && !index.isBranch(place.node))) return selection.stateOf(place);

  type Task = { node: unknown; marks: Marks };
  const holdings = index.recurse<Task, Holdings>(
    { node: place.node, marks: selection.marksOf(place) },
    function* ({ node, marks }): Recursive<Task, Holdings> {
      const known = branches.get(node);
      if (known?.marks === marks) return known.holdings;
      const nodes = index.childrenOf(node);
      const most = typeof marks === 'boolean' ? holdingOf(marks) : SOME_ON | SOME_OFF;
      let found = index.holdsAllChildren(node) ? 0 : holdingOf(baseOf(marks));
      for (let position = 0; position < nodes.length && found !== most; position++) {
        const child = nodes[position];
        const own = marksOfChild(marks, position);
        if (typeof own === 'boolean' && found & holdingOf(own)) continue;
        if (index.isBranch(child)) found |= yield { node: child, marks: own };
        else if (test(child)) found |= holdingOf(own === true);
      }
      branches.set(node, { marks, holdings: found });
      return found;
    },
  );
  return ([undefined, true, false, 'mixed'] as const)[holdings];
}

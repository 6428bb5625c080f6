import type { ChangeScope, MissingBranches, Selection } from '../../model/selection/selection.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { NONE, pathTo, showId, type Entry } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { carryChecks } from './carry-checks.ts';
import { EditError, type TreeEdit } from './edit.ts';
import { withLabel } from './nodes.ts';
import { rewrite, type Gap } from './rewrite.ts';
import { anchorOf, checkNewNodes, gapAt, holderOf, outermost, runsOf } from './targets.ts';

/** An edit, with the checks that its nodes had if it brings removed ones back. */
export interface Step {
  edit: TreeEdit;
  checks?: Lists;
}

/** A step that has been made. A selection stands for a whole version, since it knows its index. */
export interface Applied {
  step: Step;
  before: Selection;
  after: Selection;
  /** The steps that take it back. */
  inverse: Step[];
}

export interface Context {
  settings: Settings;
  scope: ChangeScope;
  /** Whether added nodes are certainly not in the tree, which spares a walk of it. */
  addsOnlyNew?: boolean;
}

/** Makes one step on a version of the tree, without touching the store. Throws if it cannot be made. */
export function applyStep(before: Selection, step: Step, context: Context): Applied | MissingBranches {
  const { edit } = step;
  const { index } = before;
  const { settings } = context;

  if (edit.type === 'rename') {
    const [entry] = outermost(index, [edit.id]) as [Entry];
    const label = settings.getLabel(entry.node);
    if (label === edit.label) return { step, before, after: before, inverse: [] };
    const next = rewrite(index, settings, {
      replace: { entry, node: withLabel(settings, entry.node, edit.label) },
    });
    const after = before.carry(next, before.lists);
    return { step, before, after, inverse: [{ edit: { type: 'rename', id: edit.id, label } }] };
  }

  const taken = edit.type === 'remove' || edit.type === 'move' ? outermost(index, edit.ids) : NONE;
  const added = 'nodes' in edit ? edit.nodes : NONE;
  const gap = 'to' in edit ? findGap(index, edit) : undefined;
  // Nodes that a path has brought are in no known order until their parent loads.
  // Several nodes keep their order in a move, and that depends on the order of their ancestors too.
  const ordered = gap && taken.length > 1 ? taken.flatMap(pathTo) : taken;
  const parents = new Set([...ordered, ...(gap ? [gap] : [])].map(({ parent }) => parent));
  const toLoad = [...parents].filter(({ node }) => index.isUntouched(node)).map(({ id }) => id);
  if (toLoad.length) return { toLoad };
  const holder = gap && edit.type === 'move' && holderOf(gap.parent, edit.ids);
  if (holder) throw new EditError(`Cannot move ${showId(holder.id)} into itself. Choose a place outside it.`);
  if (added.length && !context.addsOnlyNew) checkNewNodes(index, added);

  const nodes = edit.type === 'move' ? taken.map(({ node }) => node) : added;
  const next = rewrite(index, settings, { remove: taken, ...(gap && { insert: { ...gap, nodes } }) });
  if (next === index) return { step, before, after: before, inverse: [] };

  if (!gap) for (const { id } of taken) next.markUnknown(id);
  const addedIds = added.map(index.getId);
  const carried = carryChecks(
    before,
    next,
    { taken, addedIds, parent: gap?.parent, checks: step.checks, isMove: edit.type === 'move' },
    context,
  );
  if ('toLoad' in carried) return carried;

  const inverse = runsOf(index, taken).map(({ run, ...placement }): Step => {
    if (gap) return { edit: { type: 'move', ids: run.map(({ id }) => id), ...placement } };
    return { edit: { type: 'add', nodes: run.map(({ node }) => node), ...placement }, checks: carried.lost };
  });
  if (added.length) inverse.push({ edit: { type: 'remove', ids: addedIds } });
  return { step, before, after: carried.selection, inverse };
}

/** When a step is made again later, its neighbour may have left. The nodes then go last in the same parent. */
function findGap(index: TreeIndex, { to, parentId }: Extract<TreeEdit, { to: unknown }>): Gap {
  const isThere = 'inside' in to || index.findPlace(anchorOf(to))?.parent?.id === parentId;
  return gapAt(index, isThere ? to : { inside: parentId });
}

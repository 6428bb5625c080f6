import type { Model } from '../../model/model.ts';
import { ID_SEARCH } from '../../model/selection/id-search.ts';
import type { ChangeScope, MissingBranches, Selection } from '../../model/selection/selection.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { NONE, pathTo, showId, type Entry, type Id, type Place } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { EditError, type TreeEdit } from './edit.ts';
import { withLabel } from './nodes.ts';
import { rewrite, type Gap } from './rewrite.ts';
import { anchorOf, checkNewNodes, gapAt, holderOf, outermost, runsOf } from './targets.ts';

/** An edit, with the checks that its nodes had if it brings removed ones back. */
export interface Step {
  edit: TreeEdit;
  checks?: Lists | undefined;
}

/** What a step has done to the tree. */
export interface Applied {
  index: TreeIndex;
  /** The edits that take it back. A step that changed nothing has none. */
  inverse: TreeEdit[];
  /** The nodes that have left their places, and those that are new. */
  taken: readonly Entry[];
  addedIds: readonly Id[];
  /** Where the nodes went, if anywhere. */
  parent?: Place | undefined;
}

export interface Context {
  settings: Settings;
  scope: ChangeScope;
  /** Whether added nodes are certainly not in the tree, which spares a walk of it. */
  addsOnlyNew?: boolean;
  /** Whether a selection passes `maxSelected`. Added nodes then come in unchecked. */
  isOverLimit?(selection: Selection): boolean;
}

export function contextOf(model: Model): Context {
  return { settings: model.settings, scope: { ...model.scope(), search: ID_SEARCH } };
}

/** Makes one edit on a version of the tree, without touching the store or the checks. Throws if it cannot be made. */
export function makeEdit(index: TreeIndex, edit: TreeEdit, context: Context): Applied | MissingBranches {
  const { settings } = context;
  const unchanged: Applied = { index, inverse: [], taken: NONE, addedIds: NONE };

  if (edit.type === 'rename') {
    const [entry] = outermost(index, [edit.id]) as [Entry];
    const label = settings.getLabel(entry.node);
    if (label === edit.label) return unchanged;
    const replace = { entry, node: withLabel(settings, entry.node, edit.label) };
    const inverse: TreeEdit[] = [{ type: 'rename', id: edit.id, label }];
    return { ...unchanged, index: rewrite(index, settings, { replace }), inverse };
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
  if (next === index) return unchanged;

  if (!gap) for (const { id } of taken) next.markUnknown(id);
  const addedIds = added.map(index.getId);
  const inverse = runsOf(index, taken).map(({ run, ...placement }): TreeEdit =>
    gap
      ? { type: 'move', ids: run.map(({ id }) => id), ...placement }
      : { type: 'add', nodes: run.map(({ node }) => node), ...placement },
  );
  if (added.length) inverse.push({ type: 'remove', ids: addedIds });
  return { index: next, inverse, taken, addedIds, parent: gap?.parent };
}

/** When a step is made again later, its neighbour may have left. The nodes then go last in the same parent. */
function findGap(index: TreeIndex, { to, parentId }: Extract<TreeEdit, { to: unknown }>): Gap {
  const isThere = 'inside' in to || index.findPlace(anchorOf(to))?.parent?.id === parentId;
  return gapAt(index, isThere ? to : { inside: parentId });
}

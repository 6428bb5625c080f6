import { readValue } from '../../model/selection/read-value.ts';
import type { MissingBranches, Selection } from '../../model/selection/selection.ts';
import { EMPTY_LISTS } from '../../model/selection/value.ts';
import { showId, type Entry, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { TreeIndex } from '../../tree/tree-index.ts';
import type { Context } from './apply.ts';
import { EditError, type Destination, type PushedEdit, type TreeEdit } from './edit.ts';
import { advance } from './history.ts';
import { withChildren } from './nodes.ts';
import { rewrite } from './rewrite.ts';
import { anchorOf, gapAt } from './targets.ts';

/** What a pushed edit comes to. */
export interface Pushed {
  at: Selection;
  /** The edit as it was made on the loaded nodes, if it moved, added or removed any. */
  edit?: TreeEdit;
  /** The loaded parent that has gained children. */
  parent?: Place | undefined;
  /** Whether some of them came from an unloaded branch, so that only a load can bring them. */
  lacksNodes?: boolean;
}

function update(before: Selection, entry: Entry, given: unknown, { settings }: Context): Selection {
  const { index } = before;
  if (settings.getId(given) !== entry.id) {
    throw new EditError(
      `Cannot update ${showId(entry.id)}: the new node has the id ${showId(settings.getId(given))}.`,
    );
  }
  const bringsChildren = Array.isArray(settings.getChildren(given));
  const kept = index.suppliedChildrenOf(entry.node);
  const node = !bringsChildren && kept.length ? withChildren(settings, given, [...kept]) : given;
  const next = rewrite(index, settings, { replace: { entry, node } });
  const audited = bringsChildren ? new TreeIndex({ ...next.input, audit: 'first' }, next) : next;
  return readValue(audited, before.lists, settings);
}

/** The parent that an edit leads to, unless that has yet to be loaded. In a whole tree, `gapAt` refuses an unknown one. */
function parentOf(index: TreeIndex, { to, parentId }: { to: Destination; parentId?: ParentId }) {
  const named = index.findPlace(parentId === undefined ? anchorOf(to) : parentId);
  if (!named && !index.isLoaded(null)) return undefined;
  return named && parentId !== undefined ? named : gapAt(index, to).parent;
}

/**
 * Makes as much of a pushed edit as concerns the loaded nodes. The rest arrives when its branch loads.
 * What is so already is skipped, since a server may also send the user's own edits back.
 */
export function applyPushed(
  before: Selection,
  pushed: PushedEdit,
  context: Context,
): Pushed | MissingBranches {
  const { index } = before;
  const here = (ids: readonly Id[]) => index.findAll(ids).entries.map(({ id }) => id);
  function make(edit: TreeEdit) {
    const progress = advance(before, [{ edit }], context);
    return 'toLoad' in progress ? progress : { ...progress, edit };
  }

  if (pushed.type === 'update' || pushed.type === 'rename') {
    const entry = index.find(pushed.id);
    if (!entry) return { at: before };
    return pushed.type === 'rename' ? make(pushed) : { at: update(before, entry, pushed.node, context) };
  }
  if (pushed.type === 'remove') return make({ type: 'remove', ids: here(pushed.ids) });
  if (!('to' in pushed)) {
    throw new EditError(
      `Cannot apply an edit of type ${showId((pushed as TreeEdit).type)}. Use add, remove, rename, move, copy or update; add, move and copy need \`to\`.`,
    );
  }

  const { to } = pushed;
  const parent = parentOf(index, pushed);
  const isShown = parent && !index.isUntouched(parent.node);

  if (pushed.type !== 'move') {
    const { getId } = context.settings;
    const known = new Set(here(pushed.nodes.map(getId)));
    const nodes = pushed.nodes.filter((node) => !known.has(getId(node)));
    return isShown ? { ...make({ type: 'add', nodes, to, parentId: parent.id }), parent } : { at: before };
  }
  const ids = here(pushed.ids);
  if (isShown) {
    const lacksNodes = ids.length < pushed.ids.length;
    return { ...make({ type: 'move', ids, to, parentId: parent.id }), parent, lacksNodes };
  }

  // The nodes leave for an unloaded branch, and the value goes on listing those that were checked.
  const gone = make({ type: 'remove', ids });
  if ('toLoad' in gone) return gone;
  const lost = gone.done[0]?.inverse[0]?.checks ?? EMPTY_LISTS;
  const { include, exclude } = gone.at.lists;
  const lists = { include: [...include, ...lost.include], exclude: [...exclude, ...lost.exclude] };
  return { ...gone, at: readValue(gone.at.index, lists, context.settings) };
}

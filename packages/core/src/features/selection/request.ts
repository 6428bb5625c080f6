import type { ChangeReason } from '../../model/changes.ts';
import type { Narrowing } from '../../model/filter/matches.ts';
import type { Model } from '../../model/model.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Change, ChangeScope, Outcome, Selection } from '../../model/selection/selection.ts';
import { toLists } from '../../model/selection/value.ts';
import { inherit, type Entry, type Id, type ParentId, type Place } from '../../tree/entry.ts';

/** A change, told by id so that it can wait for a load. */
export interface SelectionRequest {
  /** One node, several as one change, or with `null` the whole tree. */
  id: ParentId | readonly Id[];
  to: Change['to'];
  reason?: ChangeReason;
  /** With `id: null`, the rows from one node to another. */
  range?: [Id, Id];
  replaces?: boolean;
  /** Changes the descendants of a node that cannot be selected itself, as a group's box does. */
  reachesThrough?: boolean;
  /** Reaches what the filter hides too, as removing a chip does. */
  ignoresFilter?: boolean;
}

/** What the filter showed when a request was made, told for the tree as it is now. */
export function narrowingThen({ index }: Model, { filter, index: then }: Model): Narrowing | undefined {
  if (!filter || index === then) return filter?.matches.narrowing;
  return filter.matchesIn(index).narrowing;
}

/** The rows of a range as they stood when it was asked for. */
function rangeThen({ index }: Model, { rows, index: then }: Model, range: [Id, Id]): Entry[] {
  const ends = range.map((id) => (then.find(id) ? rows.indexOf(then.find(id)!) : -1));
  const entries = ends.includes(-1) ? [] : [...rows.entries(Math.min(...ends), Math.max(...ends))];
  return index === then ? entries : index.findAll(entries.map(({ id }) => id)).entries;
}

/**
 * Works out a request on a model. `asked` is the model that it was made on: its filter and rows say what was meant.
 * `found` are the nodes that it names, and `scope` overrules the model's.
 */
export function outcomeOf(
  model: Model,
  asked: Model,
  { to, range, replaces, reachesThrough, ignoresFilter }: SelectionRequest,
  found: Entry[] | undefined,
  selection: Selection,
  scope?: Partial<ChangeScope>,
): Outcome {
  const { settings, index, isLocked } = model;
  let entries = range
    ? rangeThen(model, asked, range).filter((entry) => !isLocked(entry))
    : found?.filter((entry) => (reachesThrough || settings.isSelectable(entry.node)) && !isLocked(entry));
  if (entries?.length === 0) return { selection };

  if (settings.selectionMode === 'single') {
    const isChosen = ({ id }: Entry) => id === selection.lists.include[0];
    const on = to === 'toggle' ? !entries?.some(isChosen) : to;
    const last = entries?.at(-1);
    if (!last || range || (on ? isChosen(last) : !entries!.some(isChosen))) return { selection };
    return { selection: readValue(index, toLists(on ? last.id : null), settings), to: on };
  }
  if (!range && settings.cascade.down) {
    // A node inside another of them is changed along with that one.
    const named = new Set<Place>(entries);
    const isCovered = inherit(false, (above, { parent }) => above || named.has(parent));
    entries &&= [...named].filter((entry) => !isCovered(entry)) as Entry[];
  }
  return selection.change(
    { entries, to, replaces, isOpen: range && ((node) => asked.isOpen(node)) },
    { ...model.scope(), narrowing: ignoresFilter ? undefined : narrowingThen(model, asked), ...scope },
  );
}

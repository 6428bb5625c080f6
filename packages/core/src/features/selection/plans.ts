// What each of a tree's actions does to its selection. The pipeline does the rest.
import type { Model } from '../../model/model.ts';
import { outermostAmong } from '../../model/selection/reach.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Outcome, Selection } from '../../model/selection/selection.ts';
import { toLists } from '../../model/selection/value.ts';
import type { Entry, Id } from '../../tree/entry.ts';
import type { Attempt } from './pipeline.ts';

/** How a request departs from a plain `select` or `deselect`. */
export interface Manner {
  /** In place of named nodes, the rows from one node to another. */
  range?: [Id, Id];
  /** Deselects everything else, as a plain click does in multiple mode. */
  replaces?: boolean;
  /** Changes the descendants of a node that cannot be selected itself, as a group's box does. */
  reachesThrough?: boolean;
}

/** `asked` is the model that the request was made on. Its rows say what a range meant. */
export function planChange(model: Model, asked: Model, manner: Manner, attempt: Attempt): Outcome {
  const { to, narrowing, search } = attempt;
  const scope = { ...model.scope(), narrowing, search };

  // An id that the tree does not hold can leave the value, but not enter it.
  const dropped = model.selection.drop(
    to === false ? model.selection.includedAmong(attempt.missingIds) : [],
    scope,
  );
  if ('toLoad' in dropped) return dropped;
  const { selection } = dropped;

  const entries = entriesToChange(model, asked, manner, attempt.entries);
  if (entries?.length === 0) return { selection };
  if (model.settings.selectionMode === 'single') {
    return entries && !manner.range ? chooseOne(model, selection, entries, to) : { selection };
  }
  const isOpen = manner.range && ((node: unknown) => asked.isOpen(node));
  return selection.change({ entries, to, isOpen, replaces: manner.replaces }, scope);
}

/** Clears all but the locked nodes, whatever the filter shows. Ids that the tree does not hold go too. */
export function planClear(model: Model, { search }: Attempt): Outcome {
  const { index, selection, settings } = model;
  if (settings.selectionMode === 'single') return { selection: readValue(index, toLists(null), settings) };
  const scope = { ...model.scope(), narrowing: undefined, search };
  const dropped = selection.dropAll(scope);
  return 'toLoad' in dropped ? dropped : dropped.selection.change({ to: false }, scope);
}

export function planPrune(model: Model, { search }: Attempt): Outcome {
  return model.selection.drop(model.selection.unknownIds, { ...model.scope(), search });
}

/** The nodes that a request may change, or `undefined` for the whole tree. */
function entriesToChange(
  model: Model,
  asked: Model,
  { range, reachesThrough }: Manner,
  named: Entry[] | undefined,
) {
  const { settings, isLocked } = model;
  if (range) return entriesOfRange(model, asked, range).filter((entry) => !isLocked(entry));
  const free = named?.filter(
    (entry) => !isLocked(entry) && (reachesThrough || settings.isSelectable(entry.node)),
  );
  // A node inside another of them is changed along with that one.
  return free && settings.cascade.down ? outermostAmong(free) : free;
}

/** The rows of a range as they stood when it was asked for. */
function entriesOfRange(now: Model, asked: Model, range: [Id, Id]): Entry[] {
  const rowIndexes = range.map((id) => {
    const entry = asked.index.find(id);
    return entry ? asked.rows.indexOf(entry) : -1;
  });
  if (rowIndexes.includes(-1)) return [];
  const entries = [...asked.rows.entries(Math.min(...rowIndexes), Math.max(...rowIndexes))];
  return now.index === asked.index ? entries : now.index.findAll(entries.map(({ id }) => id)).entries;
}

/** Single mode takes the last of the named nodes, and is emptied if it holds any of them. */
function chooseOne(
  { index, settings }: Model,
  selection: Selection,
  entries: Entry[],
  to: Attempt['to'],
): Outcome {
  const [chosenId] = selection.lists.include;
  const namesChosen = entries.some(({ id }) => id === chosenId);
  const on = to === 'toggle' ? !namesChosen : to;
  if (!on && !namesChosen) return { selection };
  return { selection: readValue(index, toLists(on ? entries.at(-1)!.id : null), settings), to: on };
}

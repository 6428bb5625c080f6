import { fold } from '../../model/filter/text-match.ts';
import type { Model } from '../../model/model.ts';
import type { Entry, Id } from '../../tree/entry.ts';
import { finish } from '../../tree/recursion.ts';

/** What a list of names comes to. The last three hold the names as they were given. */
export interface NamedNodes {
  ids: Id[];
  unknown: string[];
  ambiguous: string[];
  /** Names of nodes that are disabled or cannot be selected. */
  unavailable: string[];
}

/** A name without its case, its accents and its spare spaces. */
export const nameKeyOf = (text: string): string => fold(text).trim().replace(/\s+/g, ' ');

/** The ways in which a node is known, as keys. */
export function nameKeysOf({ settings }: Model, node: unknown) {
  return {
    byId: [nameKeyOf(String(settings.getId(node)))],
    byLabel: [nameKeyOf(settings.getLabel(node))],
    byKeyword: settings.getKeywords(node).map(nameKeyOf),
  };
}

type Found = Record<keyof ReturnType<typeof nameKeysOf>, Id[]>;

function findAllNamed(model: Model, names: readonly string[]): Map<string, Found> {
  const found = new Map<string, Found>(
    names.map((name) => [nameKeyOf(name), { byId: [], byLabel: [], byKeyword: [] }]),
  );
  const { index } = model;
  finish(
    index.some((node) => {
      const keys = nameKeysOf(model, node);
      for (const way of ['byId', 'byLabel', 'byKeyword'] as const)
        for (const key of keys[way]) found.get(key)?.[way].push(index.getId(node));
    }),
  );
  return found;
}

/** The nodes that a name may mean, by the closest reading that fits any. */
function candidatesOf(
  { index, settings }: Model,
  name: string,
  { byId, byLabel, byKeyword }: Found,
): Entry[] {
  const exactId = byId.filter((id) => String(id) === name);
  const exactLabel = byLabel.filter((id) => settings.getLabel(index.find(id)!.node) === name);
  const readings = [
    // An id tells apart nodes that share a label, but does not overrule the label of an unrelated node.
    exactId.filter((id) => byLabel.includes(id)),
    [...exactId, ...exactLabel],
    [...byId, ...byLabel],
    byKeyword,
  ];
  return index.findAll([...new Set(readings.find((ids) => ids.length))]).entries;
}

/** A branch and its only child often share a label, and then mean the same. This leaves out the branch. */
function withoutOnlyParents({ index }: Model, entries: Entry[]): Entry[] {
  const parents = new Set(entries.map(({ parent }) => parent));
  const hasOneChild = (node: unknown) => index.holdsAllChildren(node) && index.childrenOf(node).length === 1;
  return entries.filter((entry) => !parents.has(entry) || !hasOneChild(entry.node));
}

/** Finds the loaded nodes that some labels, ids or keywords name, in one walk. It never guesses between two. */
export function findNamed(model: Model, names: readonly string[]): NamedNodes {
  const { index, settings, isLocked } = model;
  const found = findAllNamed(model, names);
  // Looking all of them up together takes one walk, and makes each later `find` cheap.
  index.findAll([...found.values()].flatMap((ways) => Object.values(ways).flat()));
  const ids = new Set<Id>();
  const unknown: string[] = [];
  const unavailable: string[] = [];
  const choices = new Map<string, Entry[]>();

  for (const name of names) {
    const all = candidatesOf(model, name, found.get(nameKeyOf(name))!);
    const available = all.filter((entry) => settings.isSelectable(entry.node) && !isLocked(entry));
    const distinct = withoutOnlyParents(model, available);
    if (distinct.length === 1) ids.add(distinct[0]!.id);
    else if (distinct.length > 1) choices.set(name, distinct);
    else if (all.length > 0) unavailable.push(name);
    else unknown.push(name);
  }
  // In a sheet with a column of codes and one of labels, the code settles its label.
  const ambiguous = [...choices]
    .filter(([, entries]) => !entries.some(({ id }) => ids.has(id)))
    .map(([name]) => name);
  return { ids: [...ids], unknown, ambiguous, unavailable };
}

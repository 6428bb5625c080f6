// What the documented meanings come to when speed is of no concern. It shares no code with the store.
import {
  flatten,
  idsOf,
  leavesOf,
  pathOf,
  type Id,
  type Mode,
  type Node,
  type Rules,
  type Value,
} from './trees.ts';

export const isCascading = (mode: Mode) => mode.selectionMode === 'checkbox' && !mode.cascade;

export function listsOf(value: Value): { include: Id[]; exclude: Id[] } {
  if (value === null || typeof value !== 'object')
    return { include: value === null ? [] : [value], exclude: [] };
  return Array.isArray(value) ? { include: value, exclude: [] } : value;
}

export function unknownIn(data: Node[], value: Value): Id[] {
  // An empty text is how a form says that nothing is chosen.
  if (value === '') return [];
  const { include, exclude } = listsOf(value);
  return [...include, ...exclude].filter((id) => !pathOf(data, id).length);
}

/** The branches that are listed with nothing under them, where an unknown id may have been. */
export function ambiguousIn(data: Node[], mode: Mode, value: Value): Id[] {
  const listsLeaves = mode.valueMode === 'leaves' || mode.valueMode === 'all';
  if (!listsLeaves || !unknownIn(data, value).length) return [];
  const isListed = ({ id }: Node) => listsOf(value).include.includes(id);
  return idsOf(
    flatten(data).filter((it) => isListed(it) && it.children?.length && !flatten(it.children).some(isListed)),
  );
}

/** What a value chooses, in tree order: leaves under the full cascade, and otherwise any nodes. */
export function chosen(data: Node[], mode: Mode, value: Value): Id[] {
  const { include, exclude } = listsOf(value);
  const isListed = ({ id }: Node) => include.includes(id) || exclude.includes(id);
  if (!isCascading(mode)) return idsOf(flatten(data).filter(isListed));
  if (mode.valueMode === 'withAncestors') return idsOf(leavesOf(data).filter(isListed));
  const ambiguous = ambiguousIn(data, mode, value);
  return idsOf(leavesOf(data)).filter((id) => {
    const nearest = pathOf(data, id).findLast(isListed);
    if (!nearest || exclude.includes(nearest.id) || ambiguous.includes(nearest.id)) return false;
    const covers = mode.valueMode === 'branches' || mode.valueMode === 'exceptions';
    return covers || !flatten(nearest.children).some(isListed);
  });
}

export function stateOf(node: Node, mode: Mode, picks: Id[]): boolean | 'mixed' {
  const isPicked = ({ id }: Node) => picks.includes(id);
  if (isCascading(mode) ? leavesOf([node]).every(isPicked) : isPicked(node)) return true;
  return (isCascading(mode) || mode.cascade?.up) && flatten([node]).some(isPicked) ? 'mixed' : false;
}

/** The one way to write some picks as a list. `'exceptions'` has several, and is compared by meaning. */
export function listed(data: Node[], mode: Mode, picks: Id[]): Id[] {
  if (!isCascading(mode) || mode.valueMode === 'leaves') return picks;
  if (mode.valueMode === 'withAncestors')
    return idsOf(flatten(data).filter((it) => stateOf(it, mode, picks)));
  const isFull = (it: Node) => stateOf(it, mode, picks) === true && !(it.unselectable && it.children?.length);
  const full = idsOf(flatten(data).filter(isFull));
  return mode.valueMode === 'all' ? full : full.filter((id) => pathOf(data, id).find(isFull)!.id === id);
}

export const isLocked = (data: Node[], id: Id) => pathOf(data, id).some((it) => it.disabled);

const holdsMatch = (nodes: Node[], text: string) => nodes.some(({ label }) => label.includes(text));

/** Whether a filter leaves a node: as a match, an ancestor of one, or a descendant of one. */
export const isKept = (data: Node[], it: Node, text: string) =>
  holdsMatch([...pathOf(data, it.id), ...flatten([it])], text);

export const openedBy = (data: Node[], text: string) =>
  idsOf(flatten(data).filter((it) => holdsMatch(flatten(it.children), text)));

/** The picks after a node, or with `null` the whole tree, has been selected or deselected. */
export function pick(data: Node[], mode: Mode, picks: Id[], id: Id | null, on: boolean, text = ''): Id[] {
  const target = id === null ? undefined : pathOf(data, id).at(-1);
  if (id !== null && (!target || target.unselectable || isLocked(data, id))) return picks;
  if (mode.selectionMode === 'single') {
    if (on) return id === null ? picks : [id];
    return id === null || picks.includes(id) ? [] : picks;
  }

  const reaches = isCascading(mode) || mode.cascade?.down;
  // A filter limits a click to the rows that it shows. It has no say over a node that it hides.
  const filter = target && !isKept(data, target, text) ? '' : text;
  const touched = (target ? (reaches ? flatten([target]) : [target]) : flatten(data)).filter(
    (it) => !it.unselectable && !isLocked(data, it.id) && isKept(data, it, filter),
  );
  const next = new Set(picks);
  const set = (it: Node, to: boolean) => (to ? next.add(it.id) : next.delete(it.id));
  for (const it of touched) set(it, on);

  const isFull = (it: Node): boolean =>
    next.has(it.id) || Boolean(it.unselectable && it.children?.length && it.children.every(isFull));
  for (const it of mode.cascade?.up ? flatten(data).reverse() : []) {
    const follows = flatten(it.children).some((below) => touched.includes(below));
    if (follows && !it.unselectable && !touched.includes(it)) set(it, it.children!.every(isFull));
  }
  return idsOf(isCascading(mode) ? leavesOf(data) : flatten(data)).filter((it) => next.has(it));
}

export function rowsOf(data: Node[], isOpen: (id: Id) => boolean, text: string, direction: number) {
  const visit = (nodes: Node[], level: number, parentId: Id | null): object[] =>
    nodes
      .filter((it) => isKept(data, it, text))
      .sort((a, b) => direction * a.label.localeCompare(b.label))
      .flatMap(({ id, label, children = [] }, rank, siblings) => {
        const isBranch = children.length > 0;
        const isExpanded = isBranch && isOpen(id);
        const place = { level, parentId, posInSet: rank + 1, setSize: siblings.length };
        const isMatch = text !== '' && label.includes(text);
        const row = { id, label, ...place, isBranch, isExpanded, isMatch, isDisabled: isLocked(data, id) };
        return [row, ...(isExpanded ? visit(children, level + 1, id) : [])];
      });
  return visit(data, 1, null);
}

/** The codes of the rules that a value breaks. */
export function brokenRules(data: Node[], mode: Mode, value: Value, rules: Rules): string[] {
  const picks = chosen(data, mode, value);
  const count = (id: Id) => picks.filter((it) => idsOf(pathOf(data, it)).includes(id)).length;
  const isWhole = (id: Id) =>
    pathOf(data, id).some((it) => it.id === id && stateOf(it, mode, picks) === true);
  return [
    rules.required && !picks.length && 'required',
    picks.length < (rules.min ?? 0) && 'min',
    picks.length > (rules.max ?? Infinity) && 'max',
    rules.known && unknownIn(data, value).length > 0 && 'known',
    ...(rules.within ?? []).flatMap(({ id, min, max }) => [
      count(id) < min && 'within',
      count(id) > max && 'within',
    ]),
    ...(rules.exclusive ?? []).map((ids) => ids.filter(count).length > 1 && 'exclusive'),
    ...(rules.requires ?? []).map(([a, b]) => count(a!) > 0 && !isWhole(b!) && 'requires'),
  ].filter((code) => typeof code === 'string');
}

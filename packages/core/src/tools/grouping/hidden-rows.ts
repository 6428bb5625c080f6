import { fromLists, without } from '../../model/selection/value.ts';
import type { Engine } from '../../entries/engine.ts';
import { NONE, type Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';

/** Takes the rows that the filter hides out of the value. Disabled rows and unknown ids stay. */
export function deselectHidden({ store, selecting }: Engine): void {
  const { index, filter, selection, settings } = store.model;
  if (!filter || settings.isFrozen) return;

  const hidden: Id[] = [];
  const visits = [{ hit: locate(index, selection.lists.include).top, isHidden: false }];
  for (const { hit, isHidden } of visits) {
    if (isHidden && hit.isWanted) hidden.push(hit.id!);
    const positions = filter.matches.narrowing.get(hit.id);
    const shown = positions && new Set(positions);
    for (const child of hit.below ?? NONE) {
      if (settings.isDisabled(child.node)) continue;
      visits.push({ hit: child, isHidden: isHidden || shown?.has(child.position) === false });
    }
  }
  if (!hidden.length) return;
  const lists = { ...selection.lists, include: without(selection.lists.include, hidden) };
  selecting.replace(fromLists(lists, settings.valueKind), 'filter');
}

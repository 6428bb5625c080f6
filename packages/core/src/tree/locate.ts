import { NONE, pathTo, TOP, type Id, type Place } from './entry.ts';
import type { TreeIndex } from './tree-index.ts';
import { addHit, FEW_IDS, hitOf, walkFor, type Hit, type Located } from './walk.ts';

/** Finds a set of ids with at most one walk of the tree. */
export function locate(index: TreeIndex, ids: Iterable<Id>): Located {
  const wanted = new Set(ids);
  if (wanted.size > FEW_IDS) return walkFor(index, wanted);

  const top = hitOf(TOP);
  const hits = new Map<Place, Hit>([[TOP, top]]);
  const { entries, missing } = index.findAll([...wanted]);
  for (const entry of entries) {
    const steps = hits.has(entry.parent) ? [entry] : pathTo(entry);
    for (const step of steps) {
      if (hits.has(step)) continue;
      const hit = hitOf(step);
      hits.set(step, hit);
      addHit(hits.get(step.parent)!, hit);
    }
    hits.get(entry)!.isWanted = true;
  }
  for (const hit of hits.values()) hit.below?.sort((a, b) => a.position - b.position);
  return { top, missing };
}

/** The hits below one, in tree order. */
export function* hitsBelow(top: Hit): Generator<Hit> {
  const stack = [top];
  while (stack.length > 0) {
    const hit = stack.pop()!;
    if (hit !== top) yield hit;
    const below = hit.below ?? NONE;
    for (let i = below.length - 1; i >= 0; i--) stack.push(below[i]!);
  }
}

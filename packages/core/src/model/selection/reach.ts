import { inherit, pathTo, type Entry, type ParentId, type Place } from '../../tree/entry.ts';
import type { Narrowing } from '../filter/matches.ts';

/** The part of a tree that a change reaches: for each parent the positions of some children, or `undefined` for all. */
export type Reach = (id: ParentId) => readonly number[] | undefined;

/** The nodes that a change names. */
export interface Targets {
  /** None of them is locked. Without any, it is the whole tree. */
  entries?: readonly Entry[] | undefined;
  /** Makes the entries a run of rows, in which a branch that passes this test is changed only as far as the run goes. */
  isOpen?: ((node: unknown) => boolean) | undefined;
}

/** The reach of a change to some nodes, none inside another, or to the whole tree. Below them, it is what a filter shows. */
export function reachOf({ entries, isOpen }: Targets, shown?: Narrowing): Reach {
  const paths = entries && pathsDownTo(entries, isOpen);
  return (id) => paths?.get(id) ?? shown?.get(id);
}

/** Whether a change reaches a node, or any part of it. */
export function isReached(entry: Entry, reach: Reach): boolean {
  return pathTo(entry).every(({ parent, position }) => reach(parent.id)?.includes(position) ?? true);
}

/** Those of some nodes that lie inside no other of them, each once. */
export function outermostAmong(entries: readonly Entry[]): Entry[] {
  const named = new Set<Place>(entries);
  const isInsideAnother = inherit(false, (isParentInside, { parent }) => isParentInside || named.has(parent));
  return [...new Set(entries)].filter((entry) => !isInsideAnother(entry));
}

/** For each ancestor of some nodes, the positions of the children that lead to them. */
function pathsDownTo(entries: readonly Entry[], isOpen: Targets['isOpen']): Narrowing {
  const paths = new Map<ParentId, number[]>([[null, []]]);
  for (const entry of entries) {
    // The children of an open branch are reached only if they are in the run of rows too.
    if (isOpen?.(entry.node)) paths.set(entry.id, []);
    for (let step: Place = entry; step.parent; step = step.parent) {
      const siblings = paths.get(step.parent.id);
      if (siblings) {
        siblings.push(step.position);
        break;
      }
      paths.set(step.parent.id, [step.position]);
    }
  }
  for (const positions of paths.values()) positions.sort((a, b) => a - b);
  return paths;
}

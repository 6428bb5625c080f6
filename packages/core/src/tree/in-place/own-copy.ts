// This folder keeps a tree right when the app changes an array in place. See "Data changed in place" in docs/architecture.md.
import { NONE, sameItems } from '../entry.ts';

/** A copy of an array that the app can reach. If one of the known copies has the same items, it is that one. */
export function ownCopy<T>(list: readonly T[], ...known: (readonly T[] | undefined)[]): readonly T[] {
  return [NONE, ...known].find((copy) => copy && sameItems(copy, list)) ?? [...list];
}

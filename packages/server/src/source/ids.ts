import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeRegion } from './types.ts';

/** Stricter than the browser's test: `1e999` in a request reads as `Infinity`, which JSON cannot send back. */
export const isId = (value: unknown): value is Id => typeof value === 'string' || Number.isFinite(value);

export const isIdList = (value: unknown): value is readonly Id[] =>
  Array.isArray(value) && Array.from(value).every(isId);

/** Ids as the server compares them: as text, each once. */
export const keysOf = (ids: readonly Id[]) => new Set(ids.map(String));

/** A uuid as PostgreSQL writes it, from any form that it reads. Other text gives `undefined`. */
export function canonicalUuid(text: string) {
  const digits = text
    .toLowerCase()
    .replace(/^\{(.*)\}$/, '$1')
    .replaceAll('-', '');
  return /^[\da-f]{32}$/.test(digits)
    ? digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    : undefined;
}

/** The node that a path leads to. */
export const endOf = <TNode>(path: readonly TNode[]) => path[path.length - 1]!;

/** A node with a link to its parent. Unlike paths, these share their ancestors. */
export interface Linked<TNode extends RemoteNode = RemoteNode> {
  node: TNode;
  parent: Linked<TNode> | undefined;
}

/** Gives a function for a value that each node derives from its parent's. Each is worked out once. */
export function passDown<TEntry extends { parent: TEntry | undefined }, TValue>(
  aboveRoots: TValue,
  derive: (above: TValue, entry: TEntry) => TValue,
) {
  const known = new Map<TEntry, TValue>();
  return (entry: TEntry | undefined) => {
    const waiting: TEntry[] = [];
    let at = entry;
    for (; at && !known.has(at); at = at.parent) waiting.push(at);
    let value = at ? known.get(at)! : aboveRoots;
    for (const below of waiting.reverse()) known.set(below, (value = derive(value, below)));
    return value;
  };
}

/** Gives a test of whether a node is inside the region. */
export function insideOf(region: TreeRegion) {
  const include = keysOf(region.include);
  const exclude = keysOf(region.exclude);
  return passDown<Linked, boolean>(
    false,
    (above, { node }) => !exclude.has(String(node.id)) && (above || include.has(String(node.id))),
  );
}

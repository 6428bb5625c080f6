import { NONE, type Id, type ParentId } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { UNLOADED, withNodes, type Branches } from '../../tree/branch.ts';
import type { NodePaths } from './options.ts';

export function checkPaths(paths: unknown, option: string): NodePaths<unknown> {
  if (Array.isArray(paths) && paths.every((path) => Array.isArray(path) && !path.includes(null))) {
    return paths as NodePaths<unknown>;
  }
  throw new TypeError(
    `Espalier: \`${option}\` must return an array of paths, each an array of nodes from the root down.`,
  );
}

/** Puts the nodes of some paths under their parents, ahead of the pages that hold them. */
export function pinPaths(index: TreeIndex, paths: NodePaths<unknown>): { branches: Branches; pinned: Id[] } {
  const { getId } = index;
  const missing = new Set(locate(index, paths.flat().map(getId)).missing);
  const additions = new Map<ParentId, unknown[]>();
  const pinned: Id[] = [];

  for (const path of paths) {
    const start = path.findLastIndex((node) => !missing.has(getId(node))) + 1;
    let parent: unknown = path[start - 1] ?? null;
    for (const node of path.slice(start)) {
      const id = getId(node);
      const supplied = index.branchOf(parent) ? NONE : index.suppliedChildrenOf(parent);
      if (!supplied.length) {
        const siblings = additions.get(index.idOf(parent)) ?? [];
        additions.set(index.idOf(parent), siblings);
        siblings.push(node);
        pinned.push(id);
      } else if (!supplied.some((child) => getId(child) === id)) {
        // The app's own data has the last word on this parent's children.
        break;
      }
      missing.delete(id);
      parent = node;
    }
  }
  if (!pinned.length) return { branches: index.input.branches, pinned };

  const branches = new Map(index.input.branches);
  for (const [id, nodes] of additions) {
    const branch = branches.get(id) ?? UNLOADED;
    // A parent that has left the tree with a search's results still has its children when it comes back.
    const held = new Set(branch.pinned.map(getId));
    const fresh = nodes.filter((node) => !held.has(getId(node)));
    branches.set(id, withNodes(branch, branch.pages, [...branch.pinned, ...fresh], getId));
  }
  return { branches, pinned };
}

/** Takes pinned nodes out again. */
export function unpin(index: TreeIndex, ids: ReadonlySet<Id>): Branches {
  const branches = new Map(index.input.branches);
  for (const [id, branch] of branches) {
    const kept = branch.pinned.filter((node) => !ids.has(index.getId(node)));
    if (kept.length === branch.pinned.length) continue;
    if (kept.length || branch.pages || branch.status !== 'idle') {
      branches.set(id, withNodes(branch, branch.pages, kept, index.getId));
    } else {
      branches.delete(id);
    }
  }
  return branches;
}

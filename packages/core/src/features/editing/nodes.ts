import type { Settings } from '../../model/settings.ts';
import { sameItems, showId, type Id } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { EditError } from './edit.ts';

let lastNumber = 0;

export function withChildren(settings: Settings, node: unknown, children: unknown[]): unknown {
  const plain = node as { hasChildren?: unknown; childCount?: unknown };
  const next = settings.withChildren?.(node, children) ?? {
    ...plain,
    children,
    // Left as they were, these would have an emptied branch load its old children again.
    ...((typeof plain.hasChildren === 'boolean' || (settings.isLazy && !children.length)) && {
      hasChildren: children.length > 0,
    }),
    ...(typeof plain.childCount === 'number' && { childCount: children.length }),
  };
  if (sameItems(settings.getChildren(next) ?? [], children)) return next;
  throw new EditError(
    `Cannot change the children of ${showId(settings.getId(node))}. Pass a \`withChildren\` that matches \`getChildren\`.`,
  );
}

export function withLabel(settings: Settings, node: unknown, label: string): unknown {
  if (settings.withLabel) return settings.withLabel(node, label);
  const next = { ...(node as object), label };
  if (settings.getLabel(next) !== settings.getLabel(node)) return next;
  throw new EditError(
    `Cannot rename ${showId(settings.getId(node))}. Pass a \`withLabel\` that matches \`getLabel\`.`,
  );
}

/** A node with a fresh id of the same type. */
export function withFreshId(settings: Settings, node: unknown): unknown {
  const id = settings.getId(node);
  lastNumber = Math.max(lastNumber + 1, Date.now() * 1000);
  const fresh: Id =
    typeof id === 'number'
      ? lastNumber
      : `${lastNumber.toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
  const next = settings.copyNode?.(node) ?? { ...(node as object), id: fresh };
  if (settings.getId(next) !== id) return next;
  throw new EditError(
    `Cannot copy ${showId(id)}: the copy has the same id. Pass a \`copyNode\` that gives it a new one.`,
  );
}

/** Rebuilds nodes so that each holds its loaded children too, and passes each one through `change`. */
export function detach(
  index: TreeIndex,
  settings: Settings,
  roots: readonly unknown[],
  change: (node: unknown) => unknown = (node) => node,
): unknown[] {
  return roots.map((root) =>
    index.recurse({ node: root }, function* ({ node }): Recursive<{ node: unknown }, unknown> {
      const changed = change(node);
      const children: unknown[] = [];
      for (const child of index.childrenOf(node)) children.push(yield { node: child });
      const isSame = !index.branchOf(node) && sameItems(children, index.suppliedChildrenOf(node));
      return isSame ? changed : withChildren(settings, changed, children);
    }),
  );
}

import type { Engine } from '../../entries/engine.ts';
import { commitValue } from '../../features/editing/commit-value.ts';
import { contextOf } from '../../features/editing/apply.ts';
import { adoptChecks, describeChecks } from '../../features/editing/carry-checks.ts';
import type { Model } from '../../model/model.ts';
import { roomLeft } from '../../model/selection/limit.ts';
import type { Id } from '../../tree/entry.ts';

/** The loaded nodes at and below some ids, level by level. */
function nodesBelow({ index }: Model, ids: readonly Id[]): unknown[] {
  const nodes = ids.flatMap((id) => index.find(id) ?? []).map(({ node }) => node);
  for (const node of nodes) for (const child of index.childrenOf(node)) nodes.push(child);
  return nodes;
}

/** Text that changes when subtrees are edited, but not when the app only builds the same nodes anew. */
export function fingerprintOf(model: Model, ids: readonly Id[]): string {
  const { index, settings } = model;
  const describe = (node: unknown) => [
    index.getId(node),
    settings.getLabel(node),
    index.childrenOf(node).length,
  ];
  return JSON.stringify(nodesBelow(model, ids).map(describe));
}

/** Gives nodes that came from another tree the checks and open state that they had in `from`. */
export function copyNodeState(from: Model, target: Engine, ids: readonly Id[]): void {
  const nodes = nodesBelow(from, ids);
  copyExpansion(from, target, nodes);
  if (canCopyChecks(from, target.store.model)) copyChecks(from, target, ids, nodes);
}

function copyExpansion(from: Model, target: Engine, nodes: readonly unknown[]): void {
  const branches = nodes.filter((node) => from.index.isBranch(node)).map(from.index.getId);
  for (const isOpen of [true, false]) {
    const alike = branches.filter((id) => from.expansion.has(id) === isOpen);
    target.expanding.setOpen(alike, isOpen);
  }
}

/** A single choice stays the target's own, and a check means something else in another mode or cascade. */
function canCopyChecks({ settings: from }: Model, { settings: to }: Model): boolean {
  const selectsMany = to.selectionMode === 'checkbox' || to.selectionMode === 'multiple';
  const isSameCascade = from.cascade.down === to.cascade.down && from.cascade.up === to.cascade.up;
  return selectsMany && from.selectionMode === to.selectionMode && isSameCascade;
}

/** `nodes` are those of `ids` and all below them. */
function copyChecks(from: Model, target: Engine, ids: readonly Id[], nodes: readonly unknown[]): void {
  const { model } = target.store;
  const arrived = new Set(nodes.map(from.index.getId));
  const theirs = describeChecks(
    from.selection,
    ids.map((id) => from.index.find(id)!),
  );
  const ours = describeChecks(model.selection, []);
  const merge = (list: 'include' | 'exclude') => [
    ...ours[list].filter((id) => !arrived.has(id)),
    ...theirs[list].filter((id) => arrived.has(id)),
  ];
  const described = { include: merge('include'), exclude: merge('exclude') };
  const adopted = adoptChecks(model.selection, model.index, described, contextOf(model).scope);
  // Past `maxSelected`, the nodes arrive unchecked.
  if ('selection' in adopted && roomLeft(model, adopted.selection) >= 0)
    commitValue(target, adopted.selection);
}

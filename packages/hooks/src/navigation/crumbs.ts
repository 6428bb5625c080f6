import type { MouseEvent, ReactNode } from 'react';
import { rowKey, safeHref } from '../../../core/src/interface/model.ts';
import type { Internals } from '../../../core/src/interface/store.ts';
import { pathTo } from '../../../core/src/interface/tree.ts';

/** One step of a path. It is a link with `href`, a button with only `onClick`, and otherwise text. */
export interface Crumb {
  label: string;
  href?: string | undefined;
  onClick?: ((event: MouseEvent) => void) | undefined;
  /** Shows before the label. */
  icon?: ReactNode;
}

/** A crumb to render. */
export interface KeyedCrumb<TNode = unknown> extends Crumb {
  /** The React key. */
  key: string;
  /** The node that it stands for. A crumb from `items` has none. */
  node?: TNode;
}

export function crumbsOfItems(items: readonly Crumb[]): KeyedCrumb[] {
  return items.map(({ label, href, onClick, icon }, index) => ({
    key: String(index),
    label,
    href: safeHref(href),
    onClick,
    icon,
  }));
}

/** The way from a root to the current node. */
export function crumbsOfState({ engine, model }: Internals): KeyedCrumb[] {
  const { settings, currentId, index } = model;
  const current = currentId === null ? undefined : index.find(currentId);

  return (current ? pathTo(current) : []).map((entry): KeyedCrumb => {
    const { id, node } = entry;
    const crumb = { key: rowKey(id), node, label: settings.getLabel(node) };
    if (settings.disabled || model.isLocked(entry)) return crumb;
    const href = safeHref(settings.getHref?.(node));
    // Where nodes are pages, one with no address is only a heading.
    if (settings.getHref && href === undefined && !settings.onActivate) return crumb;

    function onClick(event: MouseEvent): void {
      const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
      // A modified click opens the link elsewhere, and this page stays as it is.
      if (href !== undefined && isModified) return;
      // Not `activate`: with `expandOnActivate`, that would close the branch that the user came from.
      if (engine.navigating.setCurrent(id, 'activate')) engine.store.options.onActivate?.(node);
      else event.preventDefault();
    }
    return { ...crumb, href, onClick };
  });
}

/** Keeps the first crumb and the last ones, `max` in all. A menu of one would save no room, so it is not made. */
export function foldCrumbs<T>(crumbs: readonly T[], max: number): { head: T[]; folded: T[]; tail: T[] } {
  const kept = Math.max(1, Math.floor(max));
  const foldedCount = crumbs.length - kept;
  const isWorthFolding = foldedCount > 1;
  if (!isWorthFolding) return { head: [], folded: [], tail: [...crumbs] };
  const from = kept > 1 ? 1 : 0;
  const to = from + foldedCount;
  return { head: crumbs.slice(0, from), folded: crumbs.slice(from, to), tail: crumbs.slice(to) };
}

import { useRef, useState, type HTMLAttributes, type RefObject } from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import { crumbsOfItems, crumbsOfState, foldCrumbs, type Crumb, type KeyedCrumb } from './crumbs.ts';

/** The options of `useBreadcrumbs`. */
export interface BreadcrumbsOptions<TNode = unknown, TId extends Id = Id> {
  /** Shows the way to this tree's current node. */
  state?: BaseTreeState<TNode, TId> | undefined;
  /** A path of your own. Beside `state`, these come first. */
  items?: readonly Crumb[] | undefined;
  /**
   * The crumbs that stay in view when a path is folded: the first, and the last ones.
   * @default 4
   */
  maxItems?: number | undefined;
}

/** What `useBreadcrumbs` returns. */
export interface BreadcrumbsParts<TNode = unknown> {
  /** The crumbs before the folded ones. */
  head: KeyedCrumb<TNode>[];
  /** The middle of a long path, for a menu. */
  folded: KeyedCrumb<TNode>[];
  /** The crumbs after those, or all of a path that is not folded. */
  tail: KeyedCrumb<TNode>[];
  /** The last of `tail`. With `aria-current` and `tabIndex={-1}`, it takes over the focus of a followed crumb. */
  last: KeyedCrumb<TNode> | undefined;
  /** Shows the whole path from now on. */
  unfold(this: void): void;
  /** For the `<nav>` around the crumbs. */
  navProps: HTMLAttributes<HTMLElement>;
  /** For that same element. */
  navRef: RefObject<HTMLElement | null>;
}

/**
 * Gives markup of your own the crumbs of a path, with the middle of a long one folded away.
 *
 * @example
 * ```tsx
 * const { tail, navProps, navRef } = useBreadcrumbs({ state, maxItems: Infinity });
 * ```
 */
export function useBreadcrumbs<TNode, TId extends Id>({
  state,
  items = NONE,
  maxItems = 4,
}: BreadcrumbsOptions<TNode, TId>): BreadcrumbsParts<TNode> {
  const [canFold, setCanFold] = useState(true);
  const ofState = state ? crumbsOfState(internalsOf(state)) : [];
  const crumbs = [...crumbsOfItems(items), ...ofState] as KeyedCrumb<TNode>[];

  const navRef = useRef<HTMLElement>(null);
  const hasFocus = useRef(false);
  // A crumb that is followed turns into text, and would drop the focus to the top of the page.
  useLayoutEffect(() => {
    const nav = navRef.current;
    if (!nav || !hasFocus.current) return;
    const focused = focusedElementNear(nav);
    if (focused && focused !== nav.ownerDocument.body) return;
    const marked = [...nav.querySelectorAll<HTMLElement>('[aria-current][tabindex]')];
    marked.at(-1)?.focus({ preventScroll: true });
  });

  return {
    ...foldCrumbs(crumbs, canFold ? maxItems : Infinity),
    last: crumbs.at(-1),
    unfold: () => setCanFold(false),
    navRef,
    navProps: {
      hidden: crumbs.length === 0,
      onFocus() {
        hasFocus.current = true;
      },
      onBlur() {
        hasFocus.current = false;
      },
    },
  };
}

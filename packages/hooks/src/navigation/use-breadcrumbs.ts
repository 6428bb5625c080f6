import { useRef, useState } from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { focusedElementNear } from '../view/elements.ts';
import { crumbsOfItems, crumbsOfState, foldCrumbs, type Crumb } from './crumbs.ts';

interface Options {
  state: BaseTreeState | undefined;
  items: readonly Crumb[];
  maxItems: number;
}

/** The crumbs of a path, with the middle of a long one folded away, and the props of the element around them. */
export function useBreadcrumbs({ state, items, maxItems }: Options) {
  const [canFold, setCanFold] = useState(true);
  const crumbs = [...crumbsOfItems(items), ...(state ? crumbsOfState(internalsOf(state)) : [])];

  const ref = useRef<HTMLElement>(null);
  const hasFocus = useRef(false);
  // A crumb that is followed turns into text, and would drop the focus to the top of the page.
  useLayoutEffect(() => {
    const nav = ref.current!;
    const focused = focusedElementNear(nav);
    if (hasFocus.current && (!focused || focused === nav.ownerDocument.body)) {
      nav.querySelector<HTMLElement>('[data-part="crumb"][aria-current]')?.focus({ preventScroll: true });
    }
  });

  return {
    ...foldCrumbs(crumbs, canFold ? maxItems : Infinity),
    last: crumbs.at(-1),
    unfold: () => setCanFold(false),
    navRef: ref,
    navProps: {
      hidden: !crumbs.length,
      onFocus: () => void (hasFocus.current = true),
      onBlur: () => void (hasFocus.current = false),
    },
  };
}

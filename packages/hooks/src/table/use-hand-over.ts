import { useRef } from 'react';
import type { Engine, State } from '../../../core/src/interface/store.ts';
import { sameFields } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { useRerender } from '../state/use-rerender.ts';

/** A column whose results differ on every render, as with `Date.now()`, must not keep the page rendering. */
const MAX_IN_A_ROW = 4;

type Setup = Pick<State, 'sortSetup' | 'textTest' | 'hasFooter'>;

/** Tells the store how a table sorts, searches and ends its groups, for as long as the table is mounted. */
export function useHandOver({ store }: Engine, rendered: State, setup: Setup): void {
  const rerender = useRerender();
  const handed = useRef<{ setup: Setup; isAwaited: boolean; inARow: number }>(undefined);

  useLayoutEffect(() => {
    const last = handed.current;
    const hasArrived = last && sameFields(rendered, last.setup, (key) => !(key in setup));
    // A table that has unmounted beside this one has taken its own setup along.
    const isWanted = !last || !store.state.sortSetup || !sameFields(last.setup, setup);
    const inARow = last?.isAwaited ? last.inARow + 1 : 0;
    if (!isWanted) {
      if (hasArrived) last.isAwaited = false;
    } else if (inARow === MAX_IN_A_ROW) {
      handed.current = { setup, isAwaited: false, inARow: 0 };
    } else {
      handed.current = { setup, isAwaited: true, inARow };
      store.update(setup);
      if (!last) rerender();
    }
  });

  useLayoutEffect(
    () => () => {
      handed.current = undefined;
      store.update({ sortSetup: undefined, textTest: undefined, hasFooter: undefined });
    },
    [store],
  );
}

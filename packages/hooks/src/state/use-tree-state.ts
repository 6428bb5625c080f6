import { useEffect, useInsertionEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Options, SelectionMode, TreeValue, ValueMode } from '../../../core/src/interface/model.ts';
import {
  createEngine,
  createSnapshots,
  type IdOf,
  type TreeOptions,
  type TreeState,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { usePersistence } from './use-persistence.ts';

/**
 * Holds a tree's state: what is open, selected, loaded and filtered. The result drives any of the views.
 * Moving focus, scrolling and hovering a drag do not re-render the component that calls it.
 *
 * @example
 * ```tsx
 * const tree = useTreeState({ data, selectionMode: 'checkbox', value, onValueChange });
 * return <Tree state={tree} label="Industries" />;
 * ```
 */
export function useTreeState<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'none',
  TValueMode extends ValueMode = 'leaves',
>(
  options: TreeOptions<TNode, TId, TMode, TValueMode>,
): TreeState<TNode, TId, TreeValue<TId, TMode, TValueMode>> {
  const given = options as Options;
  const [engine] = useState(() => createEngine(given, true));
  const [snapshotOf] = useState(() => createSnapshots(engine));
  const { store } = engine;
  const getState = () => store.state;
  const state = useSyncExternalStore(store.subscribe, getState, getState);

  // This runs before any layout effect, so an action called from a child's already sees these options.
  useInsertionEffect(() => store.setOptions(given));
  usePersistence(engine, given.persist);
  useEffect(() => engine.sync());

  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      // StrictMode mounts again at once, and its loads should go on rather than be asked for twice.
      queueMicrotask(() => isMounted.current || engine.stop());
    };
  }, [engine]);

  return snapshotOf(store.derive(given, state)) as unknown as ReturnType<
    typeof useTreeState<TNode, TId, TMode, TValueMode>
  >;
}

import { useEffect, useInsertionEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { SelectionMode, TreeValue, ValueMode } from '../../../core/src/selection/value.ts';
import { createEngine } from '../../../core/src/store/engine.ts';
import type { IdOf, TreeOptions } from '../../../core/src/store/options.ts';
import type { Options } from '../../../core/src/store/settings.ts';
import { createSnapshots, type TreeState } from '../../../core/src/store/snapshot.ts';
import type { Id } from '../../../core/src/tree/entry.ts';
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
  const { core } = engine;
  const getState = () => core.state;
  const state = useSyncExternalStore(core.subscribe, getState, getState);

  // This runs before any layout effect, so an action called from a child's already sees these options.
  useInsertionEffect(() => core.setOptions(given));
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

  return snapshotOf(core.derive(given, state)) as unknown as ReturnType<
    typeof useTreeState<TNode, TId, TMode, TValueMode>
  >;
}

import { useEffect, useInsertionEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Options } from '../../../core/src/interface/model.ts';
import {
  createEngine,
  snapshotOf,
  type FeatureName,
  type TreeState,
} from '../../../core/src/interface/store.ts';
import { developmentChecks } from './development.ts';
import type { ReactFeatures } from './react-features.ts';
import { useCatchUp } from './use-catch-up.ts';
import { useRerender } from './use-rerender.ts';

/** A part that a tree can do without. Pass those that it needs as `features`. */
export interface TreeFeature<TName extends FeatureName = FeatureName> {
  readonly name: TName;
}

/** Holds a tree with some optional features, which must be the same on every render. */
export function useEngine(options: Options, features: ReactFeatures): TreeState {
  'use no memo'; // The app may have changed an array in place, and a recheck may have ended.
  const checks = developmentChecks();
  checks?.checkModes(options);
  const [engine] = useState(() => createEngine(options, true, features, checks));
  const { store } = engine;
  const getState = () => store.state;
  const model = store.derive(options, useSyncExternalStore(store.subscribe, getState, getState));

  // This runs before any layout effect, so an action called from a child's already sees these options.
  useInsertionEffect(() => store.commit(options, model));
  for (const feature of Object.values(features)) feature.useEffects?.(engine, options);
  useEffect(() => engine.tell('sync'));
  useCatchUp(model.rechecks);

  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => {
      isShown.current = false;
      // StrictMode mounts again at once, and its loads should go on rather than be asked for twice.
      queueMicrotask(() => {
        if (!isShown.current) engine.tell('pause');
      });
    };
  }, [engine]);
  // A hidden Activity ends the other effects too, and with them the subscription above. Only unmounting ends this one.
  const rerender = useRerender();
  useInsertionEffect(() => {
    const unsubscribe = store.subscribe(() => {
      if (!isShown.current) rerender();
    });
    return () => {
      unsubscribe();
      queueMicrotask(() => engine.tell('stop'));
    };
  }, [engine, store, rerender]);

  return snapshotOf(engine, model);
}

import type { Options } from '../../../core/src/interface/model.ts';
import type { Engine, FeatureName, OptionalFeatures } from '../../../core/src/interface/store.ts';
import type { ViewController } from '../view/controller.ts';
import type { Item } from '../view/items.ts';

/** What a feature does in React, besides what it does in core. A function that is returned undoes the call. */
interface InReact {
  /** Hooks for the component that holds the state. */
  useEffects?(engine: Engine, options: Options): void;
  /** Called when a view has mounted. */
  onViewMount?(view: ViewController): () => void;
  /** Called after each render of a view. */
  onViewRender?(view: ViewController, items: readonly Item[]): () => void;
}

export type ReactFeatures = { [Name in FeatureName]: OptionalFeatures[Name] & InReact };

/** Calls a function for each feature of a tree, and returns the one that undoes them all. */
export function forEachFeature(
  engine: Engine,
  start: (feature: InReact) => (() => void) | undefined,
): () => void {
  const stops = Object.values(engine.features as ReactFeatures).map(start);
  return () => stops.forEach((stop) => stop?.());
}

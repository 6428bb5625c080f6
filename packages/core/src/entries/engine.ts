import type { Editing } from '../features/editing/editing-feature.ts';
import { expansionFeature, type Expanding } from '../features/expansion/expansion-feature.ts';
import { faultsFeature } from '../features/faults/faults-feature.ts';
import { filterFeature, type Filtering } from '../features/filter/filter-feature.ts';
import { navigationFeature, type Navigating } from '../features/navigation/navigation-feature.ts';
import type { Noticing } from '../features/notices.ts';
import type { Loads, ViewHandle } from '../features/ports.ts';
import type { Saving } from '../features/saved-state/saved-state-feature.ts';
import { selectionFeature, type Selecting } from '../features/selection/selection-feature.ts';
import type { Options } from '../model/settings.ts';
import type { Feature, Part } from '../store/feature.ts';
import { Store } from '../store/store.ts';

/** One tree's store, and what its features have made. Hooks use it directly; apps see it through snapshots. */
export interface Engine {
  store: Store;
  views: Set<ViewHandle>;
  loading: Loads;
  selecting: Selecting;
  expanding: Expanding;
  navigating: Navigating;
  filtering: Filtering;
  /** Without their features, using these two throws an error that names the feature. */
  editing: Editing;
  saving: Saving;
  parts: (Part & Partial<Noticing>)[];
  actions: object;
  /** Calls one method of every feature that has it. */
  tell(event: 'sync' | 'pause' | 'stop'): void;
}

export type EngineFeature<Name extends string = string> = Feature<Name, Engine>;

const ALWAYS = [selectionFeature, expansionFeature, navigationFeature, filterFeature];

/** Puts a tree together from the features that every tree has, and some optional ones. Of two with one key, the later counts. */
export function createEngine(
  options: Options,
  isDeferred: boolean,
  optional: readonly EngineFeature[],
): Engine {
  const engine = {
    store: new Store(options, isDeferred),
    views: new Set(),
    parts: [] as Engine['parts'],
    actions: {},
    tell: (event) => engine.parts.forEach((part) => part[event]?.()),
  } as Engine;

  // A feature is made after those that it uses, and hears of an event before them. All use loading.
  const isLoading = ({ key }: EngineFeature) => key === 'loading';
  for (const { key, create } of [
    faultsFeature,
    ...optional.filter(isLoading),
    ...ALWAYS,
    ...optional.filter((it) => !isLoading(it)),
  ]) {
    const part = create(engine);
    Object.assign(engine, { [key]: part });
    Object.assign(engine.actions, part.actions);
    engine.parts.unshift(part);
  }
  return engine;
}

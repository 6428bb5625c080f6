import type { Editing } from '../features/editing/editing-feature.ts';
import { createExpanding, type Expanding } from '../features/expansion/expansion-feature.ts';
import { createFaults } from '../features/faults/faults-feature.ts';
import type { HintFinder } from '../features/faults/hints.ts';
import { createFiltering, type Filtering } from '../features/filter/filter-feature.ts';
import { createNavigating, type Navigating } from '../features/navigation/navigation-feature.ts';
import type { Noticing } from '../features/notices.ts';
import type { Levels, Loads, ViewHandle } from '../features/ports.ts';
import type { Saving } from '../features/saved-state/saved-state-feature.ts';
import { createSelecting, type Selecting } from '../features/selection/selection-feature.ts';
import type { Options } from '../model/settings.ts';
import type { Feature, Part } from '../store/feature.ts';
import { Store } from '../store/store.ts';

/** What every tree has. */
interface Basics {
  store: Store;
  views: Set<ViewHandle>;
  loading: Loads;
  selecting: Selecting;
  expanding: Expanding;
  navigating: Navigating;
  filtering: Filtering;
}

/** One tree's store, and what its features have made. Hooks use it directly; apps see it through snapshots. */
export interface Engine extends Basics {
  /** Without their features, using these two throws an error that names the feature. */
  editing: Editing;
  saving: Saving;
  /** The optional features that it was made with. */
  features: OptionalFeatures;
  parts: readonly (Part & Partial<Noticing>)[];
  actions: object;
  /** Calls one method of every part that has it. */
  tell(event: 'sync' | 'pause' | 'stop'): void;
}

/** The features that `espalier/lite` may leave out. It passes a stand-in for each of those. */
export interface OptionalFeatures {
  loadingFeature: Feature<{ store: Store }, Loads & Part>;
  editingFeature: Feature<Basics, Editing>;
  levelsFeature: Feature<Basics, Levels & Part>;
  savedStateFeature: Feature<Basics & { levels: Levels }, Saving>;
}

/** What helps a developer find a slip. A tree works without it. */
interface Hints {
  findHints?: HintFinder;
  /** Makes the actions that stand in for those of a missing feature. */
  refusingActions?(this: void): object;
}

/** Puts a tree together. `isDeferred` says that the app hands back controlled state later, as React does. */
export function createEngine(
  options: Options,
  isDeferred: boolean,
  optional: OptionalFeatures,
  { findHints, refusingActions }: Hints = {},
): Engine {
  const store = new Store(options, isDeferred);
  const views = new Set<ViewHandle>();

  const faults = createFaults({ store, views, findHints });
  const loading = optional.loadingFeature.create({ store });
  const selecting = createSelecting({ store, loading });
  const expanding = createExpanding({ store, loading, views });
  const navigating = createNavigating({ store, expanding });
  const filtering = createFiltering({ store });

  const basics = { store, views, loading, selecting, expanding, navigating, filtering };
  const editing = optional.editingFeature.create(basics);
  const levels = optional.levelsFeature.create(basics);
  const saving = optional.savedStateFeature.create({ ...basics, levels });

  // A part hears of an event before those that it uses.
  const parts: Part[] = [
    saving,
    levels,
    editing,
    filtering,
    navigating,
    expanding,
    selecting,
    loading,
    faults,
  ];

  return {
    ...basics,
    editing,
    saving,
    features: optional,
    parts,
    actions: Object.assign({}, refusingActions?.(), ...parts.map((part) => part.actions)),
    tell(event) {
      for (const part of parts) part[event]?.();
    },
  };
}

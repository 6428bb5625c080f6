// What takes the place of the features that `espalier/lite` leaves out.
import type { Editing } from '../features/editing/editing-feature.ts';
import type { Loads } from '../features/ports.ts';
import type { Saving } from '../features/saved-state/saved-state-feature.ts';
import type { Options } from '../model/settings.ts';
import type { Part } from '../store/feature.ts';
import type { Store } from '../store/store.ts';
import type { OptionalFeatures } from './engine.ts';
import { FEATURE_ACTIONS, FEATURE_OPTIONS, type FeatureName } from './optional.ts';

function refuseWithout(feature: string, use: string): never {
  throw new TypeError(`Espalier: ${use} needs \`${feature}\`. Add it to \`features\`.`);
}

/** Refuses the options of the features that are not among these. */
export function checkOptions(given: Options, features: readonly { name: string }[]): void {
  for (const [feature, options] of Object.entries(FEATURE_OPTIONS)) {
    if (features.some(({ name }) => name === feature)) continue;
    const option = options.find((name) => given[name as keyof Options] !== undefined);
    if (option) refuseWithout(feature, `\`${option}\``);
  }
}

const ignore = () => undefined;

/** For each action of an optional feature, one that says which feature it needs. */
export function refusingActions(): Record<string, () => never> {
  const actions: Record<string, () => never> = {};
  for (const [feature, names] of Object.entries(FEATURE_ACTIONS)) {
    for (const name of names) actions[name] = () => refuseWithout(feature, `\`${name}\``);
  }
  return actions;
}

const EMPTY_PART: Required<Part> & { noticeOf(): undefined } = {
  actions: {},
  fieldsOf: () => ({}),
  noticeOf: ignore,
  sync: ignore,
  pause: ignore,
  stop: ignore,
};

/** Refuses a view that reads more of a stand-in than the few members that any view may use. */
export function guardStandIn(standIn: Part, feature: FeatureName): Part {
  return new Proxy(standIn, {
    get: (part, name) => (name in part ? part[name as keyof Part] : refuseWithout(feature, 'this view')),
  });
}

/** Loading for a tree that has none, where nothing is ever missing. */
function withoutLoads({ store }: { store: Store }): Loads & Part {
  return {
    ...EMPTY_PART,
    run: (task) => void store.batch(task.attempt),
    dropWaiting: ignore,
    find: ignore,
    fetchNodes: ignore,
    createLoader: () => ignore,
    opened: ignore,
    loadMore: ignore,
    mayStillMove: () => false,
  };
}

const withoutSaving = () => ({ ...EMPTY_PART, own: () => ignore, touch: ignore });

/** Some optional features, and a stand-in for each of the others. */
export function withStandIns(
  features: readonly { name: FeatureName }[],
  guard: typeof guardStandIn = (standIn) => standIn,
): OptionalFeatures {
  return {
    loadingFeature: { create: withoutLoads },
    editingFeature: { create: () => guard(EMPTY_PART, 'editingFeature') as Editing },
    levelsFeature: { create: () => ({ ...EMPTY_PART, isAtDefault: () => false }) },
    savedStateFeature: { create: () => guard(withoutSaving(), 'savedStateFeature') as Saving },
    ...Object.fromEntries(features.map((feature) => [feature.name, feature])),
  };
}

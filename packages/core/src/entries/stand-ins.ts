// What takes the place of the features that `espalier/lite` leaves out.
import type { Editing } from '../features/editing/editing-feature.ts';
import type { Loads } from '../features/ports.ts';
import type { Saving } from '../features/saved-state/saved-state-feature.ts';
import type { Options } from '../model/settings.ts';
import type { Part } from '../store/feature.ts';
import type { Store } from '../store/store.ts';
import type { OptionalFeatures } from './engine.ts';
import { OPTIONAL, type FeatureName } from './optional.ts';

function refuseWithout(feature: string, use: string): never {
  throw new TypeError(`Espalier: ${use} needs \`${feature}\`. Add it to \`features\`.`);
}

/** Refuses the options of the features that are not among these. */
export function checkOptions(given: Options, features: readonly { name: string }[]): void {
  for (const [feature, { options }] of Object.entries(OPTIONAL)) {
    if (features.some(({ name }) => name === feature)) continue;
    const option = options.find((name) => given[name as keyof Options] !== undefined);
    if (option) refuseWithout(feature, `\`${option}\``);
  }
}

const ignore = () => undefined;

/** A part that does nothing, and whose actions say which feature they need. */
function emptyPart(feature: FeatureName): Required<Part> & { noticeOf(): undefined } {
  const actions: Record<string, () => never> = {};
  for (const name of OPTIONAL[feature].actions) actions[name] = () => refuseWithout(feature, `\`${name}\``);
  return { actions, fieldsOf: () => ({}), noticeOf: ignore, sync: ignore, pause: ignore, stop: ignore };
}

/** An empty part with the few members that any view may use. A view that reads another is refused. */
function guardedPart<Made extends Part>(feature: FeatureName, members: Partial<Made>): Made {
  const known: Part = { ...emptyPart(feature), ...members };
  return new Proxy(known as Made, {
    get: (part, name) => (name in part ? part[name as keyof Made] : refuseWithout(feature, 'this view')),
  });
}

/** Loading for a tree that has none, where nothing is ever missing. */
function withoutLoads({ store }: { store: Store }): Loads & Part {
  return {
    ...emptyPart('loadingFeature'),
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

const STAND_INS: OptionalFeatures = {
  loadingFeature: { create: withoutLoads },
  editingFeature: { create: () => guardedPart<Editing>('editingFeature', {}) },
  levelsFeature: { create: () => ({ ...emptyPart('levelsFeature'), isAtDefault: () => false }) },
  savedStateFeature: {
    create: () => guardedPart<Saving>('savedStateFeature', { own: () => ignore, touch: ignore }),
  },
};

/** Some optional features, and a stand-in for each of the others. */
export function withStandIns(features: readonly { name: FeatureName }[]): OptionalFeatures {
  return { ...STAND_INS, ...Object.fromEntries(features.map((feature) => [feature.name, feature])) };
}

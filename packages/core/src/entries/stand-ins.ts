// What takes the place of the features that `espalier/lite` leaves out.
import type { Loads } from '../features/ports.ts';
import type { Options } from '../model/settings.ts';
import type { Store } from '../store/store.ts';
import type { EngineFeature } from './engine.ts';
import { OPTIONAL, type FeatureName } from './optional.ts';

function refuseWithout(feature: string, use: string): never {
  throw new TypeError(`Espalier: ${use} needs \`${feature}\`. Add it to \`features\`.`);
}

/** Refuses the options of the features that are not among these. */
export function checkOptions(given: Options, features: readonly { name: string }[]): void {
  for (const [feature, { options }] of Object.entries(OPTIONAL)) {
    const name = options.find((it) => given[it as keyof Options] !== undefined);
    if (name && !features.some((it) => it.name === feature)) refuseWithout(feature, `\`${name}\``);
  }
}

const ignore = () => undefined;

/** Stands in for loading in a tree that has none, where nothing is ever missing. */
function withoutLoads(store: Store): Loads {
  return {
    run: (task) => void store.batch(task.attempt),
    dropWaiting: ignore,
    find: ignore,
    fetchNodes: ignore,
    createLoader: () => ignore,
    keepLocks: (outcome) => outcome,
    opened: ignore,
    loadMore: ignore,
    mayStillMove: () => false,
  };
}

/** A view may use what is given here. Anything else is refused. */
const onlyWith = (feature: FeatureName, given: object) =>
  new Proxy(given, { get: (_, name) => given[name as never] ?? refuseWithout(feature, 'this view') });

/** Stands in for every optional feature. It goes first, so that those which are present replace it. */
export const standIns: EngineFeature = {
  name: 'standIns',
  key: 'loading',
  create(engine) {
    const actions: Record<string, unknown> = {};
    for (const [feature, { actions: names }] of Object.entries(OPTIONAL)) {
      for (const name of names) actions[name] = () => refuseWithout(feature, `\`${name}\``);
    }
    Object.assign(engine, {
      editing: onlyWith('editingFeature', {}),
      saving: onlyWith('savedStateFeature', { own: () => ignore, touch: ignore }),
    });
    return { ...withoutLoads(engine.store), actions };
  },
};

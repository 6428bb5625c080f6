import type { ExpansionActions } from '../features/expansion/expansion-feature.ts';
import type { FilterActions } from '../features/filter/filter-feature.ts';
import type { NavigationActions } from '../features/navigation/navigation-feature.ts';
import type { SelectionActions } from '../features/selection/selection-feature.ts';
import type { Model } from '../model/model.ts';
import { describeRow } from '../model/rows/row.ts';
import { NONE, pathTo, TOP, type Id } from '../tree/entry.ts';
import type { Engine } from './engine.ts';
import type { BaseTreeState, TreeState } from './tree-state.ts';

/** What hooks and views need of a snapshot. It is no part of the API. */
export interface Internals {
  engine: Engine;
  model: Model;
}

// A registered symbol survives a spread of the snapshot, and two copies of this module.
const INTERNALS = /* @__PURE__ */ Symbol.for('espalier.inside');

export function internalsOf(state: unknown): Internals {
  const inside = (state as { [INTERNALS]?: Internals } | undefined)?.[INTERNALS];
  if (!inside)
    throw new TypeError('Espalier: `state` must be what `useTreeState` or `useTreeField` returned.');
  return inside;
}

/** The snapshot of a model, the same object each time. */
export function snapshotOf(engine: Engine, model: Model): TreeState {
  model.snapshot ??= createSnapshot(engine, model);
  return model.snapshot as TreeState;
}

function createSnapshot(engine: Engine, model: Model): TreeState {
  const { index, selection, givenFilter, sort } = model;
  let mixedIds: readonly Id[] | undefined;
  let unknownIds: readonly Id[] | undefined;
  let listed: Set<Id> | undefined;

  const readers: Omit<
    BaseTreeState,
    keyof (SelectionActions<Id> & ExpansionActions<Id> & NavigationActions<Id> & FilterActions)
  > = {
    get value() {
      return model.value;
    },
    get expanded() {
      return model.expansion.value;
    },
    currentId: model.currentId,
    filter: typeof givenFilter === 'string' ? givenFilter : '',
    sort: typeof sort === 'function' ? NONE : sort,
    rowCount: model.rows.count,
    isBusy: model.isCatchingUp,
    get mixedIds() {
      mixedIds ??= selection.mixedIds();
      return mixedIds;
    },
    get unknownIds() {
      unknownIds ??= selection.unknownIds;
      return unknownIds;
    },
    get ambiguousIds() {
      return selection.ambiguousIds;
    },
    getRow: (row) => describeRow(model, row),
    getNode: (id) => index.find(id)?.node,
    getChildren(id) {
      const place = index.findPlace(id);
      return place ? [...index.childrenOf(place.node)] : [];
    },
    getPath: (id) => pathTo(index.find(id) ?? TOP).map(({ node }) => node),
    isExpanded(id) {
      const entry = index.find(id);
      return entry !== undefined && model.isOpen(entry.node);
    },
    getCheckState(id) {
      const entry = index.find(id);
      if (entry) return selection.stateOf(entry);
      listed ??= new Set(selection.lists.include);
      return listed.has(id);
    },
  };
  const fields = engine.parts.map((part) => part.fieldsOf?.(model));
  return Object.assign(readers, engine.actions, ...fields, { [INTERNALS]: { engine, model } }) as TreeState;
}

import { findHints } from '../features/faults/hints.ts';
import { startPersisting, type Persistence } from '../features/saved-state/persist.ts';
import { checkModes } from '../model/check-modes.ts';
import type { IdOf } from '../model/options.ts';
import type { SelectionMode, TreeValue, ValueMode } from '../model/selection/value.ts';
import type { Options } from '../model/settings.ts';
import type { Id } from '../tree/entry.ts';
import { ALL_FEATURES } from './all-features.ts';
import { createEngine, type Engine } from './engine.ts';
import { snapshotOf } from './snapshot.ts';
import type { TreeOptions } from './tree-options.ts';
import type { TreeState } from './tree-state.ts';

/** A tree without React. Its fields and readers always tell the present state. */
export interface TreeStore<
  TNode = unknown,
  TId extends Id = Id,
  TMode extends SelectionMode = SelectionMode,
  TValueMode extends ValueMode = ValueMode,
> extends TreeState<TNode, TId, TreeValue<TId, TMode, TValueMode>> {
  /** The tree at this moment. It is the same object until something changes. */
  getSnapshot(this: void): TreeState<TNode, TId, TreeValue<TId, TMode, TValueMode>>;
  /** Calls a listener after each change. Returns the function that ends this. */
  subscribe(this: void, listener: () => void): () => void;
  /** Changes some options and keeps the others. This is how controlled state and new data come in. */
  setOptions(this: void, options: TreeOptions<TNode, TId, TMode, TValueMode>): void;
  /** Aborts the loads under way, and starts no more. */
  destroy(this: void): void;
}

/**
 * Creates a tree that needs neither React nor a DOM. It takes the options of `useTreeState`.
 *
 * @example
 * const tree = createTreeStore({ data, selectionMode: 'checkbox' });
 * tree.select('fruit');
 * tree.value; // ['apple', 'pear']
 */
export function createTreeStore<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'none',
  TValueMode extends ValueMode = 'leaves',
>(options: TreeOptions<TNode, TId, TMode, TValueMode>): TreeStore<TNode, TId, TMode, TValueMode> {
  checkModes(options as Options);
  const engine = createEngine(options as Options, false, ALL_FEATURES, { findHints });
  const { store } = engine;

  const getSnapshot = () => snapshotOf(engine, store.model);
  const listeners = new Set<() => void>();
  let depth = 0;
  let isDirty = true;
  let isDestroyed = false;

  /** Runs some work, and only then follows it up and tells the listeners, as React does after an event. */
  function batch<T>(work: () => T): T {
    depth++;
    try {
      return work();
    } finally {
      try {
        if (depth === 1) settle();
      } finally {
        depth--;
      }
    }
  }

  /** Lets the features follow up on a change until they make no further one, and then tells the listeners. */
  function settle(): void {
    while (isDirty && !isDestroyed) {
      isDirty = false;
      engine.tell('sync');
      if (isDirty) continue;
      for (const listener of [...listeners]) listener();
    }
  }

  store.subscribe(() => {
    isDirty = true;
    // A change from outside any action, such as a load that has arrived.
    if (depth === 0) batch(() => undefined);
  });

  const persistence = batch(() => startPersistence(engine));

  const tree = {
    getSnapshot,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
      };
    },
    setOptions(changes: Options) {
      const next = { ...store.options, ...changes };
      checkModes(next);
      store.commit(next);
      store.update({});
    },
    destroy() {
      isDestroyed = true;
      persistence?.stop();
      engine.tell('pause');
      engine.tell('stop');
    },
  };
  forwardToSnapshot(tree, engine, batch);
  return tree as unknown as TreeStore<TNode, TId, TMode, TValueMode>;
}

function startPersistence(engine: Engine): Persistence | undefined {
  const { key, storage } = engine.store.options.persist ?? {};
  if (key === undefined) return undefined;
  if (typeof storage !== 'object') {
    throw new TypeError(
      'Espalier: outside React, `persist.storage` must be an object such as `localStorage`.',
    );
  }
  return startPersisting(engine.store, engine.saving, key, storage);
}

type Method = (...args: unknown[]) => unknown;

/** Gives an object every field and method of a snapshot. Each goes to the snapshot of the moment when it is used. */
function forwardToSnapshot(target: object, engine: Engine, batch: <T>(work: () => T) => T): void {
  const getSnapshot = () => snapshotOf(engine, engine.store.model) as unknown as Record<string, unknown>;
  const actions = engine.actions as Record<string, Method | undefined>;

  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(getSnapshot()))) {
    if (typeof value === 'function') {
      // An action is the same in every snapshot, so a loop of actions need not make one for each.
      const getMethod = () => actions[name] ?? (getSnapshot()[name] as Method);
      const call: Method = (...args) => batch(() => getMethod()(...args));
      Object.defineProperty(target, name, { value: call, enumerable: true });
    } else {
      Object.defineProperty(target, name, { get: () => getSnapshot()[name], enumerable: true });
    }
  }
}

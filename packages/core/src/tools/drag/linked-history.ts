import type { TreeEdit } from '../../features/editing/edit.ts';
import type { Done } from '../../features/editing/history.ts';
import type { Engine } from '../../entries/engine.ts';

type Direction = 'undo' | 'redo';

/** One tree's part of a move between two, as it stands in that tree's history. */
export interface Half {
  engine: Engine;
  record: Done[];
}

/** Runs an edit and finds its record. `onMade` is told as soon as it shows, which is before it is saved. */
export async function recorded(
  engine: Engine,
  run: () => Promise<boolean>,
  isOurs: (edit: TreeEdit) => boolean,
  onMade?: (edit: TreeEdit) => void,
  stack: Direction = 'undo',
): Promise<Half | undefined> {
  const { peek } = engine.editing.history;
  const before = peek(stack);
  let record: Done[] | undefined;
  const unsubscribe = engine.store.subscribe(() => {
    const top = peek(stack);
    if (record || top === before || !top?.[0] || !isOurs(top[0].step.edit)) return;
    record = top;
    // Not from inside the store's own update.
    void Promise.resolve(top[0].step.edit).then(onMade);
  });
  try {
    return (await run()) && record ? { engine, record } : undefined;
  } finally {
    unsubscribe();
  }
}

const opposite = (name: Direction) => (name === 'undo' ? 'redo' : 'undo');

function travel({ engine }: Half, name: Direction, isForced = false) {
  const run = () => engine.editing.history.travel(name, isForced);
  return recorded(engine, run, () => true, undefined, opposite(name));
}

export function isNext({ engine, record }: Half, name: Direction): boolean {
  return engine.editing.history.peek(name) === record;
}

/** Makes the two halves of a move one step: undo or redo in either tree takes the nodes back across. */
export function link(added: Half, removed: Half, name: Direction = 'undo'): void {
  let underWay: Promise<boolean> | undefined;

  async function cross(own: Half, other: Half): Promise<boolean> {
    const { store, editing } = own.engine;
    // A second press is for the step before this one.
    if (underWay) return (await underWay) && travelLinked(own.engine, name);
    if (!isNext(other, name)) {
      if (other.engine.views.size && other.engine.editing.history.peek(name)) {
        store.update({ notice: { message: 'otherTreeFirst', error: undefined } });
        return false;
      }
      // The other half is forgotten, and this one alone would lose or double the nodes.
      editing.history.discard(name);
      return travelLinked(own.engine, name);
    }
    if (store.state.notice?.message === 'otherTreeFirst') store.update({ notice: undefined });

    return (underWay = carryBack().finally(() => (underWay = undefined)));
  }

  async function carryBack(): Promise<boolean> {
    // As in the move itself, the nodes arrive before they leave.
    const arrived = await travel(removed, name);
    const left = arrived && isNext(added, name) ? await travel(added, name) : undefined;
    if (arrived && left) link(arrived, left, opposite(name));
    else if (arrived && isNext(arrived, opposite(name))) {
      const again = await travel(arrived, opposite(name), true);
      if (again) link(added, again, name);
    }
    return Boolean(left);
  }

  added.engine.editing.history.links.set(added.record, () => cross(added, removed));
  removed.engine.editing.history.links.set(removed.record, () => cross(removed, added));
}

/** The `undo` and `redo` actions, resolving to whether the step was made and saved. */
export async function travelLinked({ editing: { history } }: Engine, name: Direction): Promise<boolean> {
  const record = history.peek(name);
  return Boolean(record && (await (history.links.get(record) ?? history.travel)(name)));
}

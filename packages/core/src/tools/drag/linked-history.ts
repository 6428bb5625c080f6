import type { TreeEdit } from '../../features/editing/edit.ts';
import type { Done } from '../../features/editing/history.ts';
import type { Engine } from '../../entries/engine.ts';

type Direction = 'undo' | 'redo';

/** One tree's part of a move between two, as it stands in that tree's history. */
export interface Half {
  engine: Engine;
  record: Done[];
}

interface RecordOptions {
  /** Tells the edit from others that are made meanwhile. */
  isOurs?(this: void, edit: TreeEdit): boolean;
  /** Called as soon as the edit shows, which is before it is saved. */
  onShown?(this: void, edit: TreeEdit): void;
  /** The stack of the history that it lands on. */
  stack?: Direction;
}

/** Runs an edit and finds its record in the history. Resolves to `undefined` if it was not saved. */
export async function runAndRecord(
  engine: Engine,
  run: () => Promise<boolean>,
  { isOurs = () => true, onShown, stack = 'undo' }: RecordOptions,
): Promise<Half | undefined> {
  const { peek } = engine.editing.history;
  const before = peek(stack);
  let record: Done[] | undefined;
  const unsubscribe = engine.store.subscribe(() => {
    const top = peek(stack);
    if (record || top === before) return;
    const edit = top?.[0]?.step.edit;
    if (!edit || !isOurs(edit)) return;
    record = top;
    // The callback may change the store, which is still in the middle of this update.
    if (onShown) queueMicrotask(() => onShown(edit));
  });
  try {
    const isSaved = await run();
    return isSaved && record ? { engine, record } : undefined;
  } finally {
    unsubscribe();
  }
}

const opposite = (direction: Direction) => (direction === 'undo' ? 'redo' : 'undo');

/** Undoes or redoes one half, and gives it as it then stands on the opposite stack. */
function travel({ engine }: Half, direction: Direction, { isForced = false } = {}) {
  const run = () => engine.editing.history.travel(direction, isForced);
  return runAndRecord(engine, run, { stack: opposite(direction) });
}

/** Whether a half is what its tree would undo or redo next. */
export function isNextStep({ engine, record }: Half, direction: Direction): boolean {
  return engine.editing.history.peek(direction) === record;
}

/** Makes the two halves of a move one step: undo or redo in either tree takes the nodes back across. */
export function linkHalves(added: Half, removed: Half, direction: Direction = 'undo'): void {
  let underWay: Promise<boolean> | undefined;

  /** Answers an undo or redo that was asked for in the tree of `own`. */
  async function cross(own: Half, other: Half): Promise<boolean> {
    const { store, editing } = own.engine;
    // A second press is for the step before this one.
    if (underWay) return (await underWay) && travelLinked(own.engine, direction);
    if (!isNextStep(other, direction)) {
      const otherHasLaterSteps = other.engine.views.size > 0 && other.engine.editing.history.peek(direction);
      if (otherHasLaterSteps) {
        store.update({ notice: { message: 'otherTreeFirst', error: undefined } });
        return false;
      }
      // The other half is forgotten, and this one alone would lose or double the nodes.
      editing.history.discard(direction);
      return travelLinked(own.engine, direction);
    }
    if (store.state.notice?.message === 'otherTreeFirst') store.update({ notice: undefined });

    underWay = carryBack().finally(() => {
      underWay = undefined;
    });
    return underWay;
  }

  async function carryBack(): Promise<boolean> {
    // As in the move itself, the nodes arrive before they leave.
    const arrived = await travel(removed, direction);
    if (!arrived) return false;
    const left = isNextStep(added, direction) ? await travel(added, direction) : undefined;
    if (left) {
      linkHalves(arrived, left, opposite(direction));
      return true;
    }
    // The nodes are now in both trees, so those that have just arrived are taken out again.
    if (isNextStep(arrived, opposite(direction))) {
      const removedAgain = await travel(arrived, opposite(direction), { isForced: true });
      if (removedAgain) linkHalves(added, removedAgain, direction);
    }
    return false;
  }

  added.engine.editing.history.links.set(added.record, () => cross(added, removed));
  removed.engine.editing.history.links.set(removed.record, () => cross(removed, added));
}

/** The `undo` and `redo` actions, resolving to whether the step was made and saved. */
export async function travelLinked({ editing: { history } }: Engine, direction: Direction): Promise<boolean> {
  const record = history.peek(direction);
  if (!record) return false;
  const run = history.links.get(record) ?? history.travel;
  return Boolean(await run(direction));
}

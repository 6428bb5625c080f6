import { NONE, sameItems } from '../tree/entry.ts';
import { finish, type Work } from '../tree/recursion.ts';

/** How to derive one value, and all that it depends on. */
export interface Stage<T> {
  /** A change to one of these makes the value anew. */
  inputs: readonly unknown[];
  make(): T;
  /** The app's functions that it calls. An inline one is new on each render, and counts as a change unless `holds`. */
  functions?: readonly unknown[];
  /** Whether today's functions give all that the value holds. */
  holds?(value: T): Work<boolean>;
  /** Copies a value that fills as it is read, so that the old functions and the new never write to the same one. */
  fork?(value: T): T;
  /** Whether `holds` is too much work for a render. The old value then stands until its check has run. */
  mayWait?: boolean;
}

/** Shared by the memos that descend from one `make`. */
interface Origin {
  isOutdated?: boolean;
}

/** A comparison of new functions with a value, left to be run in slices. */
export interface Recheck {
  work: Work<boolean>;
  origin: Origin;
  /**
   * Ending a check takes a render, which brings new inline functions again. Their check does not show as busy,
   * and ends without a render unless it finds a difference.
   */
  isQuiet: boolean;
  isDone?: boolean;
  /** Whether it has ended and a render was asked for. */
  isAnnounced?: boolean;
}

/**
 * A derived value, with what it was derived from. It is a class because V8 puts an object literal straight into the
 * old heap once many from its place have lived long, and there each dead one keeps its value until a full collection.
 */
export class Memo<T> {
  readonly inputs: readonly unknown[];
  readonly functions: readonly unknown[];
  readonly value: T;
  readonly origin: Origin;
  check?: Recheck | undefined;

  constructor({ inputs, functions = NONE }: Stage<T>, value: T, origin: Origin = {}) {
    this.inputs = inputs;
    this.functions = functions;
    this.value = value;
    this.origin = origin;
  }
}

/** A function that throws on old nodes is not the one that read them. */
function* orFalse(work: Work<boolean>): Work<boolean> {
  try {
    return yield* work;
  } catch {
    return false;
  }
}

/** Takes over one of the known memos if it is right for a stage, and otherwise makes a new one. */
export function reuse<T>(known: readonly (Memo<T> | undefined)[], stage: Stage<T>): Memo<T> {
  const alike = known.filter(
    (it): it is Memo<T> => !!it && !it.origin.isOutdated && sameItems(it.inputs, stage.inputs),
  );
  const same = alike.find(({ functions }) => sameItems(functions, stage.functions ?? NONE));
  if (same) return same.check?.isAnnounced ? { ...same, check: undefined } : same;

  const [old] = alike;
  if (old && stage.holds) {
    const { origin } = old;
    const memo = new Memo(stage, stage.fork?.(old.value) ?? old.value, origin);
    const work = orFalse(stage.holds(memo.value));
    if (stage.mayWait) memo.check = { work, origin, isQuiet: alike.some(({ check }) => check?.isAnnounced) };
    if (stage.mayWait || finish(work)) return memo;
  }
  return new Memo(stage, stage.make());
}

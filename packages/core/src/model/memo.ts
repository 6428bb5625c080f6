import { NONE, sameItems } from '../tree/entry.ts';
import { finish, type Work } from '../tree/recursion.ts';
import { falseIfItThrows, Recheck, type Origin } from './recheck/recheck.ts';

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
  /** Whether `holds` is too much work for a render. The old value then stands until its recheck has run. */
  mayWait?: boolean;
}

/** A derived value, with what it was derived from. For why it is a class, see "Written for V8" in docs/architecture.md. */
export class Memo<T> {
  readonly inputs: readonly unknown[];
  readonly functions: readonly unknown[];
  readonly value: T;
  readonly origin: Origin;
  recheck?: Recheck | undefined;

  constructor(
    { inputs, functions = NONE }: Pick<Stage<T>, 'inputs' | 'functions'>,
    value: T,
    origin: Origin = {},
  ) {
    this.inputs = inputs;
    this.functions = functions;
    this.value = value;
    this.origin = origin;
  }

  /** Whether its functions are known to give its value. */
  get isConfirmed(): boolean {
    return !this.origin.isOutdated && (this.recheck?.isDone ?? true);
  }
}

/** Takes over one of the known memos if it is right for a stage, and otherwise makes a new one. */
export function reuse<T>(known: readonly (Memo<T> | undefined)[], stage: Stage<T>): Memo<T> {
  const withSameInputs = known.filter(
    (memo): memo is Memo<T> =>
      memo !== undefined && !memo.origin.isOutdated && sameItems(memo.inputs, stage.inputs),
  );
  const same = withSameInputs.find((memo) => sameItems(memo.functions, stage.functions ?? NONE));
  if (same) return same.recheck?.hasAskedForRender ? new Memo(same, same.value, same.origin) : same;
  return reuseWithNewFunctions(withSameInputs, stage) ?? new Memo(stage, stage.make());
}

/** Takes over a value that other functions have made, unless today's are found to give another. */
function reuseWithNewFunctions<T>(candidates: readonly Memo<T>[], stage: Stage<T>): Memo<T> | undefined {
  const [old] = candidates;
  if (!old || !stage.holds) return undefined;
  const memo = new Memo(stage, stage.fork?.(old.value) ?? old.value, old.origin);
  const comparison = falseIfItThrows(stage.holds(memo.value));
  if (!stage.mayWait) return finish(comparison) ? memo : undefined;

  const isQuiet = candidates.some(({ recheck }) => recheck?.hasAskedForRender);
  memo.recheck = new Recheck(comparison, old.origin, isQuiet);
  return memo;
}

// This folder shows that a new inline function of the app gives the same results as the last one.
// See "Inline functions" in docs/architecture.md.
import type { Work } from '../../tree/recursion.ts';

/** Shared by the memos that descend from one `make`. A recheck that finds a difference outdates them all. */
export interface Origin {
  isOutdated?: boolean;
}

/** A function that throws on old nodes is not the one that read them. */
export function* falseIfItThrows(comparison: Work<boolean>): Work<boolean> {
  try {
    return yield* comparison;
  } catch {
    return false;
  }
}

/** A comparison of new functions with a value that was too much work for a render, and is left to be run in slices. */
export class Recheck {
  /**
   * The render that ends a recheck brings new inline functions again. Their recheck is quiet: it does not show as
   * busy, and ends without a render unless it finds a difference.
   */
  readonly isQuiet: boolean;
  /** Whether it has ended and a render was asked for. */
  hasAskedForRender = false;
  #isDone = false;
  readonly #comparison: Work<boolean>;
  readonly #origin: Origin;

  constructor(comparison: Work<boolean>, origin: Origin, isQuiet: boolean) {
    this.#comparison = comparison;
    this.#origin = origin;
    this.isQuiet = isQuiet;
  }

  get isDone(): boolean {
    return this.#isDone;
  }

  /** Whether its end changes what is on screen: the rows, or that they are busy. */
  get needsRender(): boolean {
    return !this.isQuiet || Boolean(this.#origin.isOutdated);
  }

  *run(): Work<void> {
    if (this.#isDone) return;
    const isSame = yield* this.#comparison;
    if (!isSame) this.#origin.isOutdated = true;
    this.#isDone = true;
  }
}

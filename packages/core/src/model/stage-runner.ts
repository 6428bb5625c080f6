import { reuse, type Memo, type Stage } from './memo.ts';
import type { Memos, StageValues } from './stages.ts';

/** Runs the stages of one model, and collects their memos. The model must not keep it, since it holds earlier ones. */
export class StageRunner {
  readonly memos: Memos = {};
  /** The memos of the nearest earlier model. */
  readonly previous: Memos;
  readonly precomputed: Memos;
  readonly #known: readonly (Memos | undefined)[];

  constructor(earlier: readonly (Memos | undefined)[], precomputed: Memos) {
    this.previous = earlier[0] ?? {};
    this.precomputed = precomputed;
    this.#known = [...earlier, precomputed];
  }

  /** Gives a stage's value. It is taken over from a known memo of that name, or from `another`, if that is right for it. */
  run<Name extends keyof StageValues>(
    name: Name,
    stage: Stage<StageValues[Name]>,
    another?: Memos[Name],
  ): StageValues[Name] {
    const known = [...this.#known.map((memos) => memos?.[name]), another];
    const memo = reuse(known as (Memo<StageValues[Name]> | undefined)[], stage);
    this.memos[name] = memo as Memos[Name];
    return memo.value;
  }
}

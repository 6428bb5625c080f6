/** Nodes below this level are left out, as bad data. */
export const MAX_DEPTH = 100_000;

/** Long work offers a pause after about this many nodes. */
export const NODES_BETWEEN_PAUSES = 4096;

/** Long work, which may be paused at each `yield`. */
export type Work<Result> = Generator<undefined, Result>;

/**
 * The body of a recursive function. Where it would call itself, it yields the argument and gets the
 * result back. A bare `yield` marks a spot at which long work may be paused.
 */
export type Recursive<Argument, Result> = Generator<Argument | undefined, Result, Result>;

/** The node of a path at the last depth that is a power of two. A path that runs in a circle meets it again (Brent's test). */
function landmarkOf(path: readonly unknown[]): unknown {
  const depth = 1 << (31 - Math.clz32(path.length));
  return path[depth - 1];
}

/**
 * Runs a recursive function on a stack of its own, so that no tree is too deep for it.
 * `onRunaway` must cut the cycle or the excess depth out of the data.
 */
export function* recursion<Argument extends { node: unknown }, Result>(
  first: Argument,
  body: (argument: Argument) => Recursive<Argument, Result>,
  onRunaway: () => void,
): Work<Result> {
  const calls = [body(first)];
  const nodes = [first.node];
  let result = undefined as Result;

  while (calls.length > 0) {
    const step = calls[calls.length - 1]!.next(result);
    if (step.done) {
      result = step.value;
      calls.pop();
      nodes.pop();
    } else if (step.value) {
      if (step.value.node === landmarkOf(nodes) || nodes.length >= MAX_DEPTH) onRunaway();
      calls.push(body(step.value));
      nodes.push(step.value.node);
    } else {
      yield;
    }
  }
  return result;
}

/** Work that is done already. */
// eslint-disable-next-line require-yield -- It has no reason to pause.
export function* finished<Result>(result: Result): Work<Result> {
  return result;
}

/** Runs pausable work to its end. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** What the runs of one step in a browser come to: the first failure, or else the median or the yes-or-no answer. */
export function summarise(samples = []) {
  const failure = samples.find((sample) => sample.failed);
  if (failure) return failure;
  return typeof samples[0] === 'number' ? median(samples) : samples[0];
}

/** The milliseconds that a synchronous function takes. */
export function timeOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median milliseconds of each asynchronous function, after a warm-up of a tenth as many rounds.
 * The functions take turns, so that a slow moment on the machine falls on all of them.
 */
export async function medianTimes(runs, rounds) {
  const warmUps = Math.ceil(rounds / 10);
  const times = runs.map(() => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [side, run] of runs.entries()) {
      const start = performance.now();
      await run();
      times[side].push(performance.now() - start);
    }
  }
  return times.map((list) => median(list.slice(warmUps)));
}

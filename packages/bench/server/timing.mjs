export const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];

/** The median milliseconds of each function. They take turns, so that a busy moment costs all the same. */
export async function medianTimes(runs, rounds) {
  const times = runs.map(() => []);
  for (let round = -Math.ceil(rounds / 10); round < rounds; round++) {
    for (const [side, run] of runs.entries()) {
      const start = performance.now();
      await run();
      if (round >= 0) times[side].push(performance.now() - start);
    }
  }
  return times.map((list) => percentile(list, 0.5));
}

/** Writes a ratio, and makes the script fail if it is over what is allowed. */
export function showRatio(ratio, allowed) {
  if (ratio <= allowed) return ratio.toFixed(2);
  process.exitCode = 1;
  return `${ratio.toFixed(2)} (over ${allowed})`;
}

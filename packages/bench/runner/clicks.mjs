import { printTable } from './tables.mjs';

const TARGET_MS = 50;

/** Prints a session whose steps are clicks, each against the target. `titles` has a title for each step. */
export function printClicks(heading, titles, results) {
  const rows = Object.entries(titles).map(([step, title]) => {
    const result = results[step];
    if (result.failed) return [title, result.failed, 'no'];
    return [title, `${result.toFixed(0)} ms`, result <= TARGET_MS ? 'yes' : 'no'];
  });
  printTable(heading, ['Click', 'Median of 5', `Within ${TARGET_MS} ms`], rows);
  if (Object.values(results).some((result) => result.failed)) process.exitCode = 1;
}

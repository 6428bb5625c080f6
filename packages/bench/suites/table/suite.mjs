import { UsageError } from '../../runner/arguments.mjs';
import { withPage } from '../../runner/session.mjs';
import { digits, printTable } from '../../runner/tables.mjs';
import { summarise } from '../../runner/timing.mjs';

/** With fewer rows, a group would not fill the rows that each step checks. */
const SMALLEST_SIZE = 1000;

/** Each step builds on the one before. `better` is how many times less than the peer it may take. */
const steps = {
  mount: { title: 'Mount', better: 2 },
  group: { title: 'Group, with a sum', better: 2 },
  sortNumbers: { title: 'Sort by a number', better: 2 },
  sortText: { title: 'Sort by text', better: 2 },
  toggleRow: { title: 'Toggle a row', better: 1 / 1.5 },
  collapse: { title: 'Collapse a group', better: 3 },
  heap: { title: 'Heap', better: 2, unit: 'MB' },
};

/** The results of each run, by library. */
async function measure(runSession, size, runs) {
  const results = { espalier: [], 'tanstack-table': [] };
  // The libraries take turns, so that a slow minute on the machine falls on both.
  for (let run = 1; run <= runs; run++) {
    for (const library of Object.keys(results)) {
      console.error(`${size} rows, run ${run} of ${runs}: ${library}`);
      const session = { name: `${library}-${size}`, library, options: { size }, steps: Object.keys(steps) };
      results[library].push(await runSession(session));
    }
  }
  return results;
}

function rowOf({ title, better, unit = 'ms' }, own, peer) {
  const show = (figure) => figure.failed ?? `${digits(figure)} ${unit}`;
  const cells = [title, show(own), show(peer)];
  const target = `${Number(better.toFixed(2))}×`;
  if (own.failed || peer.failed) return [...cells, '', `${target}, not compared`];
  const ratio = peer / own;
  return [...cells, `${ratio.toFixed(2)}×`, `${target}, ${ratio >= better ? 'met' : 'missed'}`];
}

export async function run({ sizes, runs, ...flags }) {
  if (sizes.some((size) => size < SMALLEST_SIZE)) {
    throw new UsageError(`--sizes takes counts of ${SMALLEST_SIZE} or more.`);
  }
  await withPage(import.meta.dirname, flags, async (runSession) => {
    for (const size of sizes) {
      const results = await measure(runSession, size, runs);
      const figure = (library, step) => summarise(results[library].map((result) => result[step]));
      const rows = Object.keys(steps).map((step) =>
        rowOf(steps[step], figure('espalier', step), figure('tanstack-table', step)),
      );
      const head = ['Step', 'Espalier', 'TanStack Table', 'Ratio', 'Target'];
      printTable(`${digits(size)} rows, medians of ${runs}`, head, rows);
      if (Object.keys(steps).some((step) => figure('espalier', step).failed)) process.exitCode = 1;
    }
  });
}

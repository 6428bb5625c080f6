// Times GroupedTable beside TanStack Table. Usage: node packages/bench/table/run.mjs [--sizes 100000,1000000] [--runs 5]
import { mkdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { digits, summarise } from '../report.mjs';
import { servePage } from '../serve.mjs';
import { runSession } from '../session.mjs';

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
const libraries = ['espalier', 'tanstack-table'];

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: flags } = parseArgs({
  options: { sizes: text('100000,1000000'), runs: text('5'), timeout: text('120'), profile: text() },
});
const [sizes, runs, timeout] = [
  flags.sizes.split(',').map(Number),
  Number(flags.runs),
  Number(flags.timeout),
];
if (![...sizes.map((size) => size / 1000), runs, timeout].every((count) => count >= 1)) {
  console.error('--sizes takes counts of 1000 or more, and --runs and --timeout of 1 or more.');
  process.exit(1);
}

const server = await servePage(import.meta.dirname, { minify: !flags.profile });
if (flags.profile) mkdirSync(flags.profile, { recursive: true });

console.log(`Medians of ${runs} runs on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`);
for (const size of sizes) {
  const results = libraries.map(() => []);
  // The libraries take turns, so that a slow minute on the machine falls on both.
  for (let run = 1; run <= runs; run++) {
    for (const [at, library] of libraries.entries()) {
      console.error(`${size} rows, run ${run} of ${runs}: ${library}`);
      const profileFile =
        flags.profile && ((step) => path.join(flags.profile, `${library}-${size}-${step}.cpuprofile`));
      results[at].push(
        await runSession({
          url: server.url,
          library,
          options: { size },
          steps: Object.keys(steps),
          timeout,
          profileFile,
        }),
      );
    }
  }

  console.log(
    `\n## ${size.toLocaleString('en')} rows\n\n| Step | Espalier | TanStack Table | Ratio | Target |\n|---|---|---|---|---|`,
  );
  for (const [step, { title, better, unit = 'ms' }] of Object.entries(steps)) {
    const [own, peer] = results.map((samples) => summarise(samples.map((it) => it[step])));
    const show = (it) => it.failed ?? `${digits(it)} ${unit}`;
    const ratio = own.failed || peer.failed ? undefined : peer / own;
    const verdict = ratio === undefined ? 'not compared' : ratio >= better ? 'met' : 'missed';
    console.log(
      `| ${title} | ${show(own)} | ${show(peer)} | ${ratio ? `${ratio.toFixed(2)}×` : ''} | ${Number(better.toFixed(2))}×, ${verdict} |`,
    );
    if (own.failed) process.exitCode = 1;
  }
}
await server.close();

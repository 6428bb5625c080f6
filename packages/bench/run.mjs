import { mkdirSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { libraries, scenarios, sessions, suites } from './plan.mjs';
import { report } from './report.mjs';
import { servePage } from './serve.mjs';
import { runSession } from './session.mjs';

const usage = `npm run bench -- [flags]   (lists are comma-separated)

  --suites     ${Object.keys(suites).join(', ')}, or all (default: basic)
  --libraries  only these: ${Object.keys(libraries).join(', ')}
  --scenarios  only these: ${Object.keys(scenarios).join(', ')}
  --sizes      node counts (default: the suite's own, or 100000,1000000)
  --runs       runs to take the median of (default: 5)
  --timeout    seconds that one step may take (default: 60)
  --json       a file for every sample
  --profile    a folder for a CPU profile of each step; profiling slows the steps`;

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: flags } = parseArgs({
  options: {
    suites: text(),
    libraries: text(),
    scenarios: text(),
    sizes: text(),
    runs: text('5'),
    timeout: text('60'),
    json: text(),
    profile: text(),
    help: { type: 'boolean' },
  },
});

function stop(problem) {
  console.log(problem ? `${problem}\n\n${usage}` : usage);
  process.exit(problem ? 1 : 0);
}

function chosen(list, known) {
  const names = list === undefined || list === 'all' ? Object.keys(known) : list.split(',');
  for (const name of names) if (!(name in known)) stop(`"${name}" is not known.`);
  return names;
}

function count(word) {
  if (!(Number(word) >= 1)) stop(`"${word}" is not a count.`);
  return Number(word);
}

if (flags.help) stop();
// Named scenarios or libraries are looked for in every suite.
const suiteNames = chosen(flags.suites ?? (flags.scenarios || flags.libraries ? 'all' : 'basic'), suites);
const [libraryNames, scenarioNames] = [
  chosen(flags.libraries, libraries),
  chosen(flags.scenarios, scenarios),
];
const sizesOf = (suite) => flags.sizes?.split(',').map(count) ?? suites[suite].sizes ?? [100_000, 1_000_000];
const sizes = [...new Set(suiteNames.flatMap(sizesOf))].sort((a, b) => a - b);
const [runs, timeout] = [count(flags.runs), count(flags.timeout)];

const wanted = suiteNames
  .flatMap((name) => {
    const { targets, peers, also = [] } = suites[name];
    return [...targets, ...also.map((scenario) => ({ scenario }))].flatMap(
      ({ scenario, of = 'espalier', against = peers, floor }) =>
        [of, ...against, ...(floor ? ['floor'] : [])].map((library) => ({
          library,
          scenario,
          sizes: sizesOf(name),
          ...scenarios[scenario],
        })),
    );
  })
  .filter(({ library, scenario }) => libraryNames.includes(library) && scenarioNames.includes(scenario))
  .filter(({ library, step }) => !libraries[library].lacks?.includes(step));
if (wanted.length === 0) stop('Those flags leave nothing to measure.');

const server = await servePage(import.meta.dirname, { minify: !flags.profile });
if (flags.profile) mkdirSync(flags.profile, { recursive: true });

async function measure(size, session, library, run, figures) {
  const rows = wanted.filter(
    (row) => row.session === session && row.library === library && row.sizes.includes(size),
  );
  const names = [...new Set(rows.map((row) => row.scenario))];
  const samplesOf = (name) => ((figures[name] ??= {})[library] ??= []);
  // A step that failed once would only spend its timeout again.
  const open = names.filter((name) => !samplesOf(name).some((sample) => sample.failed));
  const { options, steps, once } = sessions[session];
  if (open.length === 0 || (once && run > 1)) return;

  console.error(`${size} nodes, run ${run} of ${runs}: ${session}, ${library}`);
  const last = Math.max(...open.map((name) => steps.indexOf(scenarios[name].step)));
  const results = await runSession({
    url: server.url,
    library,
    options: { size, ...options },
    steps: steps.slice(0, last + 1),
    timeout,
    profileFile:
      flags.profile &&
      ((step) => path.join(flags.profile, `${library}-${size}-${session}-${step}.cpuprofile`)),
  });
  for (const name of open) samplesOf(name).push(results[scenarios[name].step]);
}

const samples = {};
for (const size of sizes) {
  samples[size] = {};
  // The libraries take turns, so that a slow minute on the machine falls on all of them.
  for (let run = 1; run <= runs; run++) {
    for (const session of Object.keys(sessions)) {
      for (const library of libraryNames) await measure(size, session, library, run, samples[size]);
    }
  }
}
await server.close();

if (flags.json) writeFileSync(flags.json, JSON.stringify(samples, null, 2));
console.log(`\nMedians of ${runs} runs on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`);
if (report(samples, suiteNames)) process.exitCode = 1;

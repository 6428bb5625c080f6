import { writeFileSync } from 'node:fs';
import { UsageError } from '../../runner/arguments.mjs';
import { withPage } from '../../runner/session.mjs';
import { comparisons, libraries, scenarios, sessions } from './plan.mjs';
import { hasOwnFailure, printReport } from './report.mjs';

const DEFAULT_SIZES = [100_000, 1_000_000];

function chooseComparisons(flags) {
  if (flags.parts.includes('all')) return Object.keys(comparisons);
  if (flags.parts.length > 0) return flags.parts;
  // Named scenarios or libraries are looked for in every comparison.
  return flags.scenarios || flags.libraries ? Object.keys(comparisons) : ['basic'];
}

/** Every figure that a comparison asks for: a scenario of a library at a size. */
function* figuresOf({ targets, peers, also = [], sizes = DEFAULT_SIZES }, flags) {
  const untargeted = also.map((scenario) => ({ scenario }));
  for (const { scenario, of = 'espalier', against = peers, floor } of [...targets, ...untargeted]) {
    for (const library of floor ? [of, ...against, 'floor'] : [of, ...against]) {
      for (const size of flags.sizes ?? sizes) yield { scenario, library, size, ...scenarios[scenario] };
    }
  }
}

function isWanted({ scenario, library, step }, flags) {
  if (flags.libraries && !flags.libraries.includes(library)) return false;
  if (flags.scenarios && !flags.scenarios.includes(scenario)) return false;
  return !libraries[library].lacks?.includes(step);
}

/** Measures the figures of one size, and returns their samples by scenario and library. */
async function measure(runSession, figures, size, flags) {
  const samples = {};
  for (const { scenario, library } of figures) samples[scenario] = { ...samples[scenario], [library]: [] };

  async function takeTurn(session, library, run) {
    const { options, steps, once } = sessions[session];
    const own = figures.filter((figure) => figure.session === session && figure.library === library);
    // A step that failed once would only spend its timeout again.
    const open = [...new Set(own.map(({ scenario }) => scenario))].filter(
      (scenario) => !samples[scenario][library].some((sample) => sample.failed),
    );
    if (open.length === 0 || (once && run > 1)) return;

    console.error(`${size} nodes, run ${run} of ${flags.runs}: ${session}, ${library}`);
    const lastStep = Math.max(...open.map((scenario) => steps.indexOf(scenarios[scenario].step)));
    const results = await runSession({
      name: `${library}-${size}-${session}`,
      library,
      options: { size, ...options },
      steps: steps.slice(0, lastStep + 1),
    });
    for (const scenario of open) samples[scenario][library].push(results[scenarios[scenario].step]);
  }

  // The libraries take turns, so that a slow minute on the machine falls on all of them.
  for (let run = 1; run <= flags.runs; run++) {
    for (const session of Object.keys(sessions)) {
      for (const library of flags.libraries ?? Object.keys(libraries)) await takeTurn(session, library, run);
    }
  }
  return samples;
}

export async function run(flags) {
  const names = chooseComparisons(flags);
  const figures = names
    .flatMap((name) => [...figuresOf(comparisons[name], flags)])
    .filter((figure) => isWanted(figure, flags));
  if (figures.length === 0) throw new UsageError('Those flags leave nothing to measure.');

  const sizes = [...new Set(figures.map(({ size }) => size))].sort((a, b) => a - b);
  const samples = {};
  await withPage(import.meta.dirname, flags, async (runSession) => {
    for (const size of sizes) {
      const ofSize = figures.filter((figure) => figure.size === size);
      samples[size] = await measure(runSession, ofSize, size, flags);
    }
  });

  if (flags.json) writeFileSync(flags.json, JSON.stringify(samples, null, 2));
  console.log(`\nMedians of ${flags.runs}.`);
  printReport(samples, names);
  if (hasOwnFailure(samples)) process.exitCode = 1;
}

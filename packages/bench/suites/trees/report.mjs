// Prints `samples[size][scenario][library]` as Markdown: the medians, then each target as met or missed.
import { digits, printTable } from '../../runner/tables.mjs';
import { summarise } from '../../runner/timing.mjs';
import { comparisons, libraries, scenarios, TARGET_SIZE } from './plan.mjs';

const isNumber = (value) => typeof value === 'number';
const figureOf = (samples, size, scenario, library) => summarise(samples[size]?.[scenario]?.[library]);

function show(figure, scenario) {
  if (isNumber(figure)) return `${digits(figure)} ${scenarios[scenario].unit ?? 'ms'}`;
  if (figure === undefined) return '';
  if (figure.failed) return 'failed';
  return figure ? 'reached' : 'not reached';
}

function printMedians(samples, size) {
  const measured = Object.keys(scenarios).filter((scenario) => samples[size][scenario]);
  const names = Object.keys(libraries).filter((name) => measured.some((each) => samples[size][each][name]));
  const rows = measured.map((scenario) => [
    scenario,
    ...names.map((name) => show(figureOf(samples, size, scenario, name), scenario)),
  ]);
  printTable(`${digits(size)} nodes`, ['Scenario', ...names], rows);

  for (const scenario of measured) {
    for (const name of names) {
      const reason = figureOf(samples, size, scenario, name)?.failed;
      if (reason) console.log(`- ${name}, ${scenario}: ${reason}`);
    }
  }
}

/** The verdict on a `better` target, if any peer has a figure. */
function judgeAgainstPeers({ scenario, better }, own, peers, figureFor) {
  const [best] = peers
    .filter((peer) => isNumber(figureFor(peer)))
    .sort((a, b) => figureFor(a) - figureFor(b));
  if (!best) return undefined;

  const canRun = (peer) => !libraries[peer].lacks?.includes(scenarios[scenario].step);
  const isIncomplete = peers.some((peer) => canRun(peer) && figureFor(peer) === undefined);
  const result = `${(figureFor(best) / own).toFixed(2)}× (${best}, ${show(figureFor(best), scenario)})`;
  return {
    goal: `${better}× ${peers.length > 1 ? 'the best peer' : peers[0]}`,
    result: isIncomplete ? `${result}, not every peer ran` : result,
    isMet: own * better <= figureFor(best),
  };
}

/** A verdict on each thing that a target asks for and the run has the figures for. */
function judge(target, peers, samples, size) {
  const { scenario, of = 'espalier', better, atMost, is, growth, floor } = target;
  const figureFor = (library) => figureOf(samples, size, scenario, library);
  const own = figureFor(of);
  if (own === undefined) return [];
  if (own.failed) return [{ goal: 'a verified result', result: own.failed, isMet: false }];

  const verdicts = [];
  if (is !== undefined) verdicts.push({ goal: show(is), result: show(own), isMet: own === is });
  if (atMost !== undefined) {
    verdicts.push({
      goal: `at most ${show(atMost, scenario)}`,
      result: show(own, scenario),
      isMet: own <= atMost,
    });
  }
  if (better) verdicts.push(judgeAgainstPeers(target, own, peers, figureFor));

  const least = figureFor('floor');
  if (floor && isNumber(least)) {
    verdicts.push({
      goal: `at most ${floor}× the floor`,
      result: `${(own / least).toFixed(2)}× (${show(least, scenario)})`,
      isMet: own <= least * floor,
    });
  }

  const atTenth = figureOf(samples, size / 10, scenario, of);
  if (growth && isNumber(atTenth)) {
    verdicts.push({
      goal: `at most ${growth}× the cost of a tenth`,
      result: `${(own / atTenth).toFixed(2)}×`,
      isMet: own <= atTenth * growth,
    });
  }
  return verdicts.filter(Boolean);
}

function printTargets(samples, name, sizes) {
  const { targets, peers, sizes: targetSizes = [TARGET_SIZE] } = comparisons[name];

  function print(chosen, size, caveat = '') {
    const rows = chosen.flatMap((target) =>
      judge(target, target.against ?? peers, samples, size).map(({ goal, result, isMet }) => [
        target.of ? `${target.scenario} (${target.of})` : target.scenario,
        goal,
        result,
        isMet ? 'met' : 'MISSED',
      ]),
    );
    const title = `Targets of "${name}" at ${digits(size)} nodes${caveat}`;
    printTable(title, ['Scenario', 'Target', 'Result', 'Verdict'], rows);
  }

  const measured = targetSizes.filter((size) => sizes.includes(size));
  for (const size of measured) {
    const applying = targets.filter(({ at }) => !at || at.includes(size));
    print(applying, size);
  }
  if (measured.length === 0) {
    print(targets, sizes.at(-1), ` (a guide only: they are set for ${targetSizes.map(digits).join(', ')})`);
  }
}

export function printReport(samples, comparisonNames) {
  const sizes = Object.keys(samples).map(Number);
  for (const size of sizes) printMedians(samples, size);
  for (const name of comparisonNames) printTargets(samples, name, sizes);
}

/** Whether Espalier failed a step. A peer's failure is only reported. */
export function hasOwnFailure(samples) {
  return Object.values(samples)
    .flatMap((byScenario) => Object.values(byScenario))
    .flatMap((byLibrary) => Object.entries(byLibrary))
    .some(([library, runs]) => libraries[library].own && summarise(runs)?.failed);
}

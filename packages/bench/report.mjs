import { libraries, scenarios, suites, TARGET_SIZE } from './plan.mjs';

/** The median of the runs, or the failure if any run failed. */
export function summarise(samples) {
  const failure = samples?.find((sample) => sample.failed);
  if (failure || typeof samples?.[0] !== 'number') return failure ?? samples?.[0];
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const isNumber = (value) => typeof value === 'number';
export const digits = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 1 : 0 });

function show(value, scenario) {
  if (isNumber(value)) return `${digits(value)} ${scenarios[scenario].unit ?? 'ms'}`;
  if (value === undefined) return '';
  return value.failed ? 'failed' : value ? 'reached' : 'not reached';
}

function table(title, head, rows) {
  if (rows.length === 0) return;
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log(
    `\n## ${title}\n\n${[head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}`,
  );
}

/** The comparisons that a target asks for and this run has the figures for: [target, result, whether met]. */
function* judge({ scenario, of = 'espalier', better, atMost, is, growth, floor }, peers, figure, size) {
  const own = figure(size, scenario, of);
  if (own === undefined) return;
  if (own.failed) return yield ['a verified result', own.failed, false];

  if (is !== undefined) yield [show(is), show(own), own === is];
  if (atMost !== undefined) yield [`at most ${show(atMost, scenario)}`, show(own, scenario), own <= atMost];

  const [best] = peers
    .map((peer) => ({ peer, value: figure(size, scenario, peer) }))
    .filter(({ value }) => isNumber(value))
    .sort((a, b) => a.value - b.value);
  if (better && best) {
    const result = `${(best.value / own).toFixed(2)}× (${best.peer}, ${show(best.value, scenario)})`;
    const absent = peers.some(
      (peer) =>
        figure(size, scenario, peer) === undefined &&
        !libraries[peer].lacks?.includes(scenarios[scenario].step),
    );
    yield [
      `${better}× ${peers.length > 1 ? 'the best peer' : peers[0]}`,
      absent ? `${result}, not every peer ran` : result,
      own * better <= best.value,
    ];
  }

  const least = figure(size, scenario, 'floor');
  if (floor && isNumber(least)) {
    yield [
      `at most ${floor}× the floor`,
      `${(own / least).toFixed(2)}× (${show(least, scenario)})`,
      own <= least * floor,
    ];
  }

  const smaller = figure(size / 10, scenario, of);
  if (growth && isNumber(smaller)) {
    yield [
      `at most ${growth}× the cost of a tenth`,
      `${(own / smaller).toFixed(2)}×`,
      own <= smaller * growth,
    ];
  }
}

/** Prints Markdown tables from `samples[size][scenario][library]`, and returns whether Espalier failed a step. */
export function report(samples, suiteNames) {
  const figure = (size, scenario, library) => summarise(samples[size]?.[scenario]?.[library]);
  const sizes = Object.keys(samples).map(Number);
  let ownFailure = false;

  for (const size of sizes) {
    const measured = Object.keys(scenarios).filter((scenario) => samples[size][scenario]);
    const names = Object.keys(libraries).filter((name) => measured.some((each) => samples[size][each][name]));
    const rows = measured.map((each) => [each, ...names.map((name) => show(figure(size, each, name), each))]);
    table(`${digits(size)} nodes`, ['Scenario', ...names], rows);

    for (const scenario of measured) {
      for (const name of names.filter((each) => figure(size, scenario, each)?.failed)) {
        console.log(`- ${name}, ${scenario}: ${figure(size, scenario, name).failed}`);
        ownFailure ||= Boolean(libraries[name].own);
      }
    }
  }

  for (const name of suiteNames) {
    const { targets, peers, sizes: set = [TARGET_SIZE] } = suites[name];
    const measured = set.filter((size) => sizes.includes(size));
    const caveat = measured.length ? '' : ` (a guide only: they are set for ${set.map(digits).join(', ')})`;

    for (const size of measured.length ? measured : sizes.slice(-1)) {
      const rows = targets
        .filter(({ at }) => caveat || !at || at.includes(size))
        .flatMap((target) =>
          [...judge(target, target.against ?? peers, figure, size)].map(([goal, result, met]) => [
            target.of ? `${target.scenario} (${target.of})` : target.scenario,
            goal,
            result,
            met ? 'met' : 'MISSED',
          ]),
        );
      table(
        `Targets of "${name}" at ${digits(size)} nodes${caveat}`,
        ['Scenario', 'Target', 'Result', 'Verdict'],
        rows,
      );
    }
  }
  return ownFailure;
}

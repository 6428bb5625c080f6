import { parseArgs } from 'node:util';

/** A fault in the command line. The runner prints it with the usage, and with no stack. */
export class UsageError extends Error {}

function toCount(word) {
  const count = Number(word);
  if (!Number.isInteger(count) || count < 1) throw new UsageError(`"${word}" is not a whole number above 0.`);
  return count;
}

const toList = (text) => text.split(',');

/** Every flag that a suite may take. One without `read` is passed on as text. */
const FLAGS = {
  libraries: { help: 'only these libraries', read: toList },
  scenarios: { help: 'only these scenarios', read: toList },
  only: { help: 'only the cases whose name holds this text' },
  sizes: { help: 'counts of nodes or rows', read: (text) => toList(text).map(toCount) },
  runs: { help: 'runs to take the median of', read: toCount },
  timeout: { help: 'seconds that one step may take', read: toCount },
  profile: { help: 'a folder for a CPU profile of each step; profiling slows the steps' },
  json: { help: 'a file for every sample' },
};

function parse(suite, words) {
  const options = Object.fromEntries(Object.keys(suite.flags).map((flag) => [flag, { type: 'string' }]));
  if (suite.needsBuild) options['skip-build'] = { type: 'boolean' };
  try {
    return parseArgs({ args: words, options, allowPositionals: Boolean(suite.parts) });
  } catch (error) {
    throw new UsageError(error.message);
  }
}

function checkNames(names = [], known = []) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`"${unknown}" is not known.`);
}

/** The options for a suite's `run`: the `parts` named, and the value or default of each flag. */
export function readArguments(suite, words) {
  const { values, positionals } = parse(suite, words);
  const options = { ...suite.flags, parts: positionals };
  for (const [flag, value] of Object.entries(values)) {
    const read = FLAGS[flag]?.read;
    options[flag] = read ? read(value) : value;
  }
  checkNames(options.parts, suite.parts);
  for (const [flag, known] of Object.entries(suite.choices ?? {})) checkNames(options[flag], known);
  return options;
}

const line = (term, meaning) => `  ${term.padEnd(14)}${meaning}`;

function flagLine(flag, { flags, choices }) {
  const names = choices?.[flag] ? `: ${choices[flag].join(', ')}` : '';
  const fallback = flags[flag] ? ` (default: ${flags[flag]})` : '';
  return line(`--${flag}`, FLAGS[flag].help + names + fallback);
}

/** How to call the suite of this name or, if there is none, the list of suites. */
export function usageOf(suites, name) {
  if (!Object.hasOwn(suites, name)) {
    const list = Object.entries(suites).map(([each, { about }]) => line(each, about));
    return ['npm run bench -- <suite> [parts] [flags]   (--help lists those of a suite)\n', ...list].join(
      '\n',
    );
  }
  const suite = suites[name];
  const lines = [`npm run bench -- ${name}   (a flag's list has commas between)\n`, `${suite.about}\n`];
  if (suite.parts) lines.push(line('parts', suite.parts.join(', ')));
  lines.push(...Object.keys(suite.flags).map((flag) => flagLine(flag, suite)));
  if (suite.needsBuild) lines.push(line('--skip-build', 'time dist/ as it is'));
  return lines.join('\n');
}

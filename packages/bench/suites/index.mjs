import { comparisons, libraries, scenarios } from './trees/plan.mjs';

/**
 * Each suite is a folder here, whose suite.mjs exports `run(options)`. This list is read before anything is installed.
 * `parts`: the names that may follow the suite's own. `flags`: those that it takes, with their defaults.
 * `choices`: the names that a flag may list. `needsBuild`: it times dist/. `needsPeers`: it times other libraries too.
 */
export const suites = {
  trees: {
    about: 'The tree in Chromium, beside other trees. With no part named, it runs "basic".',
    parts: [...Object.keys(comparisons), 'all'],
    flags: {
      libraries: undefined,
      scenarios: undefined,
      sizes: undefined,
      runs: 5,
      timeout: 60,
      profile: undefined,
      json: undefined,
    },
    choices: { libraries: Object.keys(libraries), scenarios: Object.keys(scenarios) },
    needsBuild: true,
    needsPeers: true,
  },
  table: {
    about: 'GroupedTable in Chromium, beside TanStack Table.',
    flags: { sizes: [100_000, 1_000_000], runs: 5, timeout: 120, profile: undefined },
    needsBuild: true,
    needsPeers: true,
  },
  matrix: {
    about: 'A click in a matrix of 30 checks by 100,000 leaves, in Chromium.',
    parts: ['branches', 'leaves'],
    flags: { timeout: 120, profile: undefined },
    needsBuild: true,
  },
  cities: {
    about: 'A click in a grouped table of 171,075 cities whose functions are all inline, in Chromium.',
    flags: { timeout: 120, profile: undefined },
    needsBuild: true,
  },
  cliffs: {
    about: 'Loops and lookups at 100,000 nodes in Node, beside building one Map of every id.',
    flags: { only: '', runs: 3 },
    needsBuild: true,
  },
  words: {
    about: 'Filtering a million nodes by words in Node, beside filtering by text.',
    flags: { runs: 5 },
    needsBuild: true,
  },
  server: {
    about: 'The handler and the SQL source, on a small and a large table.',
    parts: ['sizes', 'bounds', 'load', 'limits'],
    flags: { sizes: [100_000, 1_000_000] },
  },
};

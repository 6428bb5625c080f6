// Runs one end-to-end suite. Each is a folder here, whose suite.mjs exports `run(names)`, which tells whether all passed.
import path from 'node:path';
import { installIfNeeded } from '../dependencies.mjs';

const suites = {
  apps: {
    about: 'Installs the kit into real apps, and uses each in a browser. Name some apps to run only those.',
  },
  server: {
    about:
      "Runs the manual's database drivers and state stores against PostgreSQL and Redis. Name postgres or redis for one.",
    hasOwnDependencies: true,
  },
  speech: { about: 'Walks the views with Orca. Name some browsers or walks to run only those.' },
};

function printUsage() {
  console.log('npm run test:e2e -- <suite> [names]\n');
  for (const [name, { about }] of Object.entries(suites)) console.log(`  ${name.padEnd(8)}${about}`);
}

const [suiteName = '--help', ...names] = process.argv.slice(2);
if (suiteName === '--help') {
  printUsage();
} else if (!Object.hasOwn(suites, suiteName)) {
  console.error(`There is no suite "${suiteName}".\n`);
  printUsage();
  process.exitCode = 1;
} else {
  installIfNeeded('.');
  if (suites[suiteName].hasOwnDependencies) installIfNeeded(path.join(import.meta.dirname, suiteName));
  const { run } = await import(`./${suiteName}/suite.mjs`);
  const hasPassed = await run(names);
  // A suite may leave things open: the manual's samples keep their pools, as an app does.
  process.exit(hasPassed ? 0 : 1);
}

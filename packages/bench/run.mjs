// Runs one benchmark: reads the command line, installs and builds what the suite needs, and starts it.
import { execSync } from 'node:child_process';
import os from 'node:os';
import { installIfNeeded } from '../../scripts/dependencies.mjs';
import { readArguments, usageOf, UsageError } from './runner/arguments.mjs';
import { suites } from './suites/index.mjs';

async function runSuite(name, words) {
  if (!Object.hasOwn(suites, name)) throw new UsageError(`There is no suite "${name}".`);
  const suite = suites[name];
  const options = readArguments(suite, words);

  installIfNeeded('.');
  if (suite.needsPeers) installIfNeeded(import.meta.dirname);
  if (suite.needsBuild && !options['skip-build']) execSync('npm run build', { stdio: 'inherit' });

  const { run } = await import(`./suites/${name}/suite.mjs`);
  console.log(`Node ${process.version}, on ${os.availableParallelism()} cores of ${os.cpus()[0].model}.`);
  await run(options);
}

const [name, ...words] = process.argv.slice(2);
try {
  if (name === undefined || process.argv.includes('--help')) console.log(usageOf(suites, name));
  else await runSuite(name, words);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${usageOf(suites, name)}`);
  process.exitCode = 1;
}

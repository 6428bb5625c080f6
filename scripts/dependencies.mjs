import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled(folder) {
  // npm writes this record last, so an interrupted install does not count.
  const record = path.join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(path.join(folder, 'package-lock.json')).packages).every(
    ([location, { version, optional, devOptional }]) =>
      location === '' || optional || devOptional || installed[location]?.version === version,
  );
}

/** Installs what the lock file in a folder lists, unless it is in place already. */
export function installIfNeeded(folder) {
  if (isInstalled(folder)) return;
  const command = existsSync(path.join(folder, 'node_modules')) ? 'install' : 'ci';
  console.log(`Installing the dependencies of ${path.resolve(folder)}`);
  // No dependency needs its install script, and stories and tests run from source, with no build.
  execSync(`npm ${command} --include=dev --ignore-scripts`, { cwd: folder, stdio: 'inherit' });
}

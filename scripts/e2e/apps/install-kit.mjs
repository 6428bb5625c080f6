import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from './shell.mjs';

/** Builds and packs the kit, and gives the path of the tarball. */
export function packKit(destination) {
  const output = run('.', 'npm', 'pack', '--silent', '--pack-destination', destination);
  return path.join(destination, output.trim().split('\n').at(-1));
}

/** A git URL gives the last commit, not the working tree. */
const gitUrl = () => `git+${pathToFileURL('.')}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`;

function remove(folder, names) {
  for (const name of names) rmSync(path.join(folder, name), { recursive: true, force: true });
}

/** Installs an app's dependencies or, if they are as in the last run, just unpacks the kit anew. */
export function installKit(folder, { dependencies, fromGit }, tarball) {
  const espalier = fromGit ? gitUrl() : `file:${tarball}`;
  const manifest = { private: true, type: 'module', dependencies: { ...dependencies, espalier } };
  const wanted = JSON.stringify([manifest, JSON.parse(readFileSync('package.json', 'utf8')).dependencies]);
  const record = path.join(folder, 'node_modules/.installed');

  if (!existsSync(record) || readFileSync(record, 'utf8') !== wanted) {
    remove(folder, ['node_modules', 'package-lock.json']);
    writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
    run(folder, 'npm', 'install', '--prefer-offline');
    writeFileSync(record, wanted);
  } else if (!fromGit) {
    // Vite and Next would go on serving the kit from their caches.
    remove(folder, ['node_modules/espalier/dist', 'node_modules/.vite', '.next']);
    run(folder, 'tar', '-xzf', tarball, '-C', 'node_modules/espalier', '--strip-components=1');
  }
}

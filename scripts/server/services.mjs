// A PostgreSQL and a Redis of the script's own: on a free loopback port, with their files in a temporary folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { freePort } from '../free-port.mjs';

/** Starts a server program, and gives the way to stop it once it has printed `ready`. */
async function launch(command, args, { ready, stopSignal, ...options }) {
  const child = spawn(command, args, options);
  const halt = () => child.kill(stopSignal);
  process.once('exit', halt);
  let output = '';
  await new Promise((resolve, reject) => {
    function read(chunk) {
      if (output.includes(ready)) return;
      output += chunk;
      if (output.includes(ready)) resolve();
    }
    for (const stream of [child.stdout, child.stderr]) stream.on('data', read);
    child.once('error', reject).once('exit', () => reject(new Error(`${command} ended:\n${output}`)));
  });
  return async () => {
    process.off('exit', halt);
    const wasRunning = halt();
    if (wasRunning) await once(child, 'exit');
  };
}

/** Debian keeps the server's programs off the PATH. Elsewhere, name their folder in PG_BIN. */
export function findPostgres() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [process.env.PG_BIN ?? [], versions.map((version) => `${debian}/${version}/bin`)].flat();
  return folders.find((folder) => existsSync(path.join(folder, 'initdb')));
}

export async function startPostgres() {
  const bin = findPostgres();
  if (!bin) throw new Error('No PostgreSQL server is installed. Install postgresql, or set PG_BIN.');
  const folder = mkdtempSync(path.join(tmpdir(), 'espalier-postgres-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  const init = ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '-N'];
  execFileSync(path.join(bin, 'initdb'), init, options);

  const port = await freePort();
  const start = () =>
    launch(path.join(bin, 'postgres'), ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', '', '-F'], {
      ...options,
      ready: 'ready to accept connections',
      stopSignal: 'SIGINT',
    });
  let stop = await start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async restart() {
      await stop();
      stop = await start();
    },
    async close() {
      await stop();
      rmSync(folder, { recursive: true });
    },
  };
}

export async function startRedis() {
  const port = await freePort();
  const close = await launch('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], {
    cwd: tmpdir(),
    ready: 'Ready to accept connections',
    stopSignal: 'SIGTERM',
  });
  return { url: `redis://127.0.0.1:${port}`, close };
}

import { spawn, spawnSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../../free-port.mjs';

// Vite sets NODE_ENV in this process, and npm its own settings; an app must see neither.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_ENV$|npm_(package|lifecycle)_)/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command to its end. Its output is shown only if it fails. */
export function run(folder, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed.\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Keeps a server up, on the loopback address, for as long as `visit` takes. `args` end with its host flag. */
export async function withServer(folder, args, visit) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, [...args, '127.0.0.1', '--port', port], {
    cwd: folder,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  try {
    for (let tries = 0; !(await fetch(url).catch(() => false)); tries++) {
      if (server.exitCode !== null || tries > 480) throw new Error(`${args.join(' ')} did not start.`);
      await pause(250);
    }
    await visit(url);
  } finally {
    server.kill();
  }
}

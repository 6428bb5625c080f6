// A screen, a session bus and a home folder of the run's own, so that it disturbs nothing on the developer's desktop.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `test` gives something true. */
export async function until(what, test, seconds = 90) {
  const end = Date.now() + seconds * 1000;
  while (!(await test())) {
    if (Date.now() > end) throw new Error(`Waited ${seconds} s in vain for ${what}.`);
    await sleep(100);
  }
}

export async function openDesktop() {
  const home = mkdtempSync(path.join(tmpdir(), 'espalier-speech-'));
  const { PATH } = process.env;
  const env = { PATH, HOME: home, XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: 'memory', LANG: 'C.UTF-8' };
  const started = [];

  /** Each program leads a process group, so that its own children end with it. */
  function start(command, args, stdio = 'ignore') {
    const child = spawn(command, args, { env, stdio, detached: true });
    started.push(child);
    return child;
  }

  /** Starts a server that prints its address once it is ready. */
  async function addressOf(command, args) {
    const [line] = await once(start(command, args, ['ignore', 'pipe', 'ignore']).stdout, 'data');
    return String(line).trim();
  }

  function write(file, text) {
    const target = path.join(home, file);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, text);
    return target;
  }

  function close() {
    for (const { pid, spawnfile } of started.splice(0).reverse()) {
      try {
        // Orca can ignore a polite signal, and the X server needs one to clear its lock.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', close);

  env.DISPLAY = `:${await addressOf('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'])}`;
  // This bus starts no services on demand. The usual one starts a portal, which mounts a folder in the home.
  const bus = `<busconfig><type>session</type><listen>unix:dir=${home}</listen>
    <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
  </busconfig>`;
  const busOptions = [`--config-file=${write('bus.xml', bus)}`, '--nofork', '--print-address'];
  env.DBUS_SESSION_BUS_ADDRESS = await addressOf('dbus-daemon', busOptions);
  // No window has the focus without a window manager. This one is given no keys of its own.
  const settings = '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>';
  start('openbox', ['--config-file', write('openbox.xml', settings)]);
  return { home, env, start, write, close };
}

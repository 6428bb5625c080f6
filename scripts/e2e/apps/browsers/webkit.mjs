// Drives WebKitGTK, Safari's engine on Linux, over the WebDriver protocol and on a display of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findCommand } from '../../../find-browser.mjs';
import { freePort } from '../../../free-port.mjs';
import { takeSteps } from './steps.mjs';

const KEYS = { Escape: '\uE00C', End: '\uE010', Home: '\uE011', ArrowRight: '\uE014', ArrowDown: '\uE015' };

const strokesOf = (key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }));

/** Opens a session with the driver on a port. Returns the function that sends it a command. */
async function connect(port) {
  async function post(route, body) {
    const request = { method: 'POST', body: JSON.stringify(body), signal: AbortSignal.timeout(120_000) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${route}`, request)).json();
    if (value?.error) throw new Error(`WebKit refused ${route}: ${value.error}. ${value.message}`);
    return value;
  }
  for (let tries = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); tries++) {
    if (tries > 240) throw new Error('WebKitWebDriver did not start.');
    await pause(250);
  }
  const { sessionId } = await post('/session', { capabilities: {} });
  return (route, body) => post(`/session/${sessionId}/${route}`, body);
}

function browserOf(send, env) {
  const act = (type, actions) => send('actions', { actions: [{ type, id: type, actions }] });
  return {
    name: 'webkit',
    goto: (url) => send('url', { url }),
    evaluate: (code, ...args) => send('execute/sync', { script: `return (${code})(...arguments)`, args }),
    press: (keys) => act('key', keys.flatMap(strokesOf)),
    drag(points) {
      const [first, ...rest] = points.map((point) => ({ type: 'pointerMove', ...point }));
      return act('pointer', [
        first,
        { type: 'pointerDown', button: 0 },
        ...rest,
        { type: 'pointerUp', button: 0 },
      ]);
    },
    // The driver's own screenshots can hang, so ImageMagick takes them from the display.
    screenshot: (file) => execFileSync('import', ['-window', 'root', file], { env, timeout: 60_000 }),
  };
}

/** Takes the steps in an installed WebKitGTK. */
export async function tryWebKit(url) {
  const missing = ['WebKitWebDriver', 'Xvfb', 'openbox'].filter((command) => !findCommand([command]));
  if (missing.length > 0) {
    throw new Error(
      `Cannot find ${missing.join(', ')}. On Debian: apt-get install webkit2gtk-driver xvfb openbox`,
    );
  }

  const home = mkdtempSync(path.join(tmpdir(), 'espalier-webkit-'));
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GDK_BACKEND: 'x11',
    LIBGL_ALWAYS_SOFTWARE: '1',
    WEBKIT_DISABLE_DMABUF_RENDERER: '1',
    NO_AT_BRIDGE: '1',
  };
  const started = [];
  function start(command, args, stdio = 'ignore') {
    // Each leads a process group, so that the browser's own processes end with the driver.
    started.unshift(spawn(command, args, { env, stdio, detached: true }));
    return started[0];
  }
  function stop() {
    for (const { pid, exitCode, signalCode } of started.splice(0)) {
      const isRunning = exitCode === null && signalCode === null;
      if (isRunning) process.kill(-pid);
    }
  }
  function interrupt() {
    stop();
    process.exit(130);
  }
  process.once('SIGINT', interrupt);

  try {
    const display = start(
      'Xvfb',
      ['-displayfd', '1', '-screen', '0', '800x900x24', '-nolisten', 'tcp'],
      ['ignore', 'pipe', 'ignore'],
    );
    const [number] = await once(display.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    env.DISPLAY = `:${String(number).trim()}`;
    // Without a window manager the window never has focus, and `:focus` matches nothing.
    start('openbox', []);
    const port = await freePort();
    start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1']);
    const send = await connect(port);
    await send('window/maximize', {});
    await takeSteps(browserOf(send, env), url);
  } finally {
    process.off('SIGINT', interrupt);
    stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

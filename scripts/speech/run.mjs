// Walks the views with Orca and checks what it says. Name some browsers or walks to run only those.
import path from 'node:path';
import { findCommand } from '../find-browser.mjs';
import { browsers, openBrowser } from './browser.mjs';
import { openDesktop } from './desktop.mjs';
import { CUT, startOrca } from './orca.mjs';
import { serveScenes } from './serve.mjs';
import { walks } from './walks.mjs';

const words = process.argv.slice(2);
const unknown = words.find((word) => !Object.hasOwn({ ...browsers, ...walks }, word));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys({ ...browsers, ...walks }).join(', ')}.`);

function chosenOf(all) {
  const named = Object.keys(all).filter((name) => words.includes(name));
  return named.length ? named : Object.keys(all);
}

const missing = [
  ...['orca', 'speech-dispatcher', 'dbus-daemon', 'Xvfb', 'xdotool', 'openbox'].filter(
    (it) => !findCommand([it]),
  ),
  ...chosenOf(browsers).filter((name) => !browsers[name].executablePath),
];
if (missing.length)
  throw new Error(`Not installed: ${missing.join(', ')}. docs/accessibility.md lists the packages.`);

/** What is wrong with the speech after a step. Only what Orca did not cut short counts as heard. */
function faultsOf(said, expectations) {
  const heard = said.split(CUT).findLast((part) => /\w/.test(part)) ?? '';
  return expectations.flatMap((it) => {
    if (it.not) return it.not.test(heard) ? `said ${it.not}` : [];
    if (it.early) return it.early.test(said) ? [] : `did not say ${it.early}`;
    return it.test(heard) ? [] : `did not say ${it}`;
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
const desktop = await openDesktop();
const scenes = await serveScenes(path.join(desktop.home, 'scenes'));
const orca = await startOrca(desktop);
let [steps, failures] = [0, 0];

for (const name of chosenOf(browsers)) {
  const browser = await openBrowser(name, desktop, orca);
  for (const walk of chosenOf(walks)) {
    console.log(`\n${walk} in ${name}`);
    await browser.visit(`${scenes.url}?${walk}`);
    for (const [keys, ...expectations] of walks[walk]) {
      browser.press(keys);
      const said = await orca.listen((text) => !faultsOf(text, expectations).length, 20);
      const faults = faultsOf(said, expectations);
      console.log(`  ${faults.length ? 'FAIL' : 'ok  '} ${keys}: ${said || '(silence)'}`);
      for (const fault of faults) console.log(`       It ${fault}.`);
      steps++;
      if (faults.length) failures++;
    }
  }
  await browser.close();
}

console.log(`\n${steps - failures} of ${steps} steps sound right.`);
process.exit(failures ? 1 : 0);

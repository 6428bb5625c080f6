// Walks the views with Orca and checks what it says.
import path from 'node:path';
import { findCommand } from '../../find-browser.mjs';
import { checkNames } from '../checklist.mjs';
import { browsers, openBrowser } from './browser.mjs';
import { openDesktop } from './desktop.mjs';
import { CUT, startOrca } from './orca.mjs';
import { serveScenes } from './serve.mjs';
import { walks } from './walks.mjs';

const PROGRAMS = ['orca', 'speech-dispatcher', 'dbus-daemon', 'Xvfb', 'xdotool', 'openbox'];
const SECONDS_PER_STEP = 20;

/** The keys of `all` that are among the names, or every key if none is. */
function chosenOf(all, names) {
  const named = Object.keys(all).filter((name) => names.includes(name));
  return named.length > 0 ? named : Object.keys(all);
}

function checkInstalled(browserNames) {
  const missing = [
    ...PROGRAMS.filter((program) => !findCommand([program])),
    ...browserNames.filter((name) => !browsers[name].executablePath),
  ];
  if (missing.length > 0) {
    throw new Error(`Not installed: ${missing.join(', ')}. docs/accessibility.md lists the packages.`);
  }
}

/** What is wrong with the speech after a step. Only what Orca did not cut short counts as heard. */
function faultsOf(said, expectations) {
  const heard = said.split(CUT).findLast((part) => /\w/.test(part)) ?? '';
  return expectations.flatMap((it) => {
    if (it.not) return it.not.test(heard) ? `said ${it.not}` : [];
    if (it.early) return it.early.test(said) ? [] : `did not say ${it.early}`;
    return it.test(heard) ? [] : `did not say ${it}`;
  });
}

/** Presses a step's keys, prints what Orca said, and tells whether that was right. */
async function takeStep(browser, orca, [keys, ...expectations]) {
  browser.press(keys);
  const said = await orca.listen((text) => faultsOf(text, expectations).length === 0, SECONDS_PER_STEP);
  const faults = faultsOf(said, expectations);
  console.log(`  ${faults.length > 0 ? 'FAIL' : 'ok  '} ${keys}: ${said || '(silence)'}`);
  for (const fault of faults) console.log(`       It ${fault}.`);
  return faults.length === 0;
}

export async function run(names) {
  checkNames(names, [...Object.keys(browsers), ...Object.keys(walks)]);
  const browserNames = chosenOf(browsers, names);
  checkInstalled(browserNames);

  // The desktop closes on 'exit', which a signal alone would skip.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  const desktop = await openDesktop();
  const scenes = await serveScenes(path.join(desktop.home, 'scenes'));
  const orca = await startOrca(desktop);

  const outcomes = [];
  for (const name of browserNames) {
    const browser = await openBrowser(name, desktop, orca);
    for (const walk of chosenOf(walks, names)) {
      console.log(`\n${walk} in ${name}`);
      await browser.visit(`${scenes.url}?${walk}`);
      for (const step of walks[walk]) outcomes.push(await takeStep(browser, orca, step));
    }
    await browser.close();
  }

  console.log(`\n${outcomes.filter(Boolean).length} of ${outcomes.length} steps sound right.`);
  return outcomes.every(Boolean);
}

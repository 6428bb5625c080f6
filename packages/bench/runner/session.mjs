import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { servePage } from './serve.mjs';

async function openPage(browser, url) {
  const page = await browser.newPage({ viewport: { width: 900, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  const { mouse, keyboard } = page;

  const own = {
    async heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      // Typed arrays keep their bytes outside the JavaScript heap.
      const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
    press: (key) => keyboard.press(key),
    type: (text, options) => keyboard.type(text, options),
  };
  await page.exposeFunction('driver', (name, ...values) =>
    name in own ? own[name](...values) : mouse[name](...values),
  );
  await page.goto(url);
  return { page, devtools };
}

async function withTimeout(promise, seconds, message) {
  let timer;
  const late = new Promise((_resolve, reject) => {
    timer = setTimeout(reject, seconds * 1000, new Error(message));
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

async function withProfile(devtools, file, work) {
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.start');
  const result = await work();
  const { profile } = await devtools.send('Profiler.stop');
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(profile));
  return result;
}

/**
 * Runs steps in a fresh browser, and returns each one's measure, or `{ failed }`.
 * Steps build on each other, so a failure stands for the later ones too. `name` starts the names of the profiles.
 */
async function runSession(url, { name, library, options, steps }, { timeout, profile }) {
  const browser = await chromium.launch({
    ...(await findBrowser()),
    args: ['--js-flags=--expose-gc --max-old-space-size=4096'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  const results = {};

  try {
    const { page, devtools } = await openPage(browser, url);
    await page.evaluate((values) => window.bench.prepare(...values), [library, options]);
    const thrown = new Promise((_resolve, reject) => page.on('pageerror', reject));

    for (const step of steps) {
      function measure() {
        const measured = page.evaluate((stepName) => window.bench.step(stepName), step);
        return withTimeout(Promise.race([measured, thrown]), timeout, `no verified ${step} in ${timeout} s`);
      }
      results[step] = profile
        ? await withProfile(devtools, path.join(profile, `${name}-${step}.cpuprofile`), measure)
        : await measure();
    }
  } catch (error) {
    for (const step of steps) results[step] ??= { failed: error.message.split('\n')[0] };
  } finally {
    await browser.close();
  }
  return results;
}

/** Serves the page in a folder for as long as `work` takes, and hands `work` the function that runs a session on it. */
export async function withPage(folder, { timeout, profile }, work) {
  // A profile needs the names of the functions.
  const server = await servePage(folder, { minify: !profile });
  try {
    return await work((session) => runSession(server.url, session, { timeout, profile }));
  } finally {
    await server.close();
  }
}

import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright';
import { findBrowser } from '../../scripts/find-browser.mjs';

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
  await page.exposeFunction('driver', (name, ...values) => (name in own ? own : mouse)[name](...values));
  await page.goto(url);
  return { page, devtools };
}

/**
 * Runs steps in a fresh browser, and returns each one's measure, or `{ failed }`.
 * Steps build on each other, so a failure stands for the later ones too.
 */
export async function runSession({ url, library, options, steps, timeout, profileFile }) {
  const browser = await chromium.launch({
    ...(await findBrowser()),
    args: ['--js-flags=--expose-gc --max-old-space-size=4096'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  const results = {};
  let timer;

  try {
    const { page, devtools } = await openPage(browser, url);
    await page.evaluate((values) => window.bench.prepare(...values), [library, options]);
    const thrown = new Promise((_resolve, reject) => page.on('pageerror', reject));

    for (const step of steps) {
      if (profileFile) await devtools.send('Profiler.enable').then(() => devtools.send('Profiler.start'));
      const late = new Promise((_resolve, reject) => {
        timer = setTimeout(reject, timeout * 1000, new Error(`no verified ${step} in ${timeout} s`));
      });
      results[step] = await Promise.race([
        page.evaluate((name) => window.bench.step(name), step),
        thrown,
        late,
      ]);
      clearTimeout(timer);
      if (profileFile)
        writeFileSync(profileFile(step), JSON.stringify((await devtools.send('Profiler.stop')).profile));
    }
  } catch (error) {
    for (const step of steps) results[step] ??= { failed: error.message.split('\n')[0] };
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
  return results;
}

import { createRequire } from 'node:module';
import path from 'node:path';
import { findCommand } from '../../../find-browser.mjs';
import { takeSteps } from './steps.mjs';

/** Takes the steps in an installed Firefox. `folder` is the app's, which has Puppeteer. */
export async function tryFirefox(url, folder) {
  const executablePath = process.env.FIREFOX_PATH ?? findCommand(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');

  // Playwright drives only its own build of Firefox; Puppeteer drives a stock one.
  const puppeteer = createRequire(path.join(folder, 'package.json'))('puppeteer-core');
  const firefox = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  try {
    const page = await firefox.newPage();
    page.setDefaultTimeout(60_000);
    await page.setViewport({ width: 800, height: 800 });
    const browser = {
      name: 'firefox',
      goto: (address) => page.goto(address),
      evaluate: (code, ...args) => page.evaluate(code, ...args),
      async press(keys) {
        for (const key of keys) await page.keyboard.press(key);
      },
      screenshot: (file) => page.screenshot({ path: file }),
      async drag([first, ...rest]) {
        await page.mouse.move(first.x, first.y);
        await page.mouse.down();
        for (const { x, y } of rest) await page.mouse.move(x, y);
        await page.mouse.up();
      },
    };
    await takeSteps(browser, url);
  } finally {
    await firefox.close();
  }
}

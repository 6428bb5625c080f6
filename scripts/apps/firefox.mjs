import { createRequire } from 'node:module';
import path from 'node:path';
import { findCommand } from '../find-browser.mjs';

/** Firefox caps an element's height at about half of what Chromium allows, so a million rows are a harder case. */
export async function reachLastRowInFirefox(url, folder) {
  const executablePath = process.env.FIREFOX_PATH ?? findCommand(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');

  // Playwright drives only its own build of Firefox; Puppeteer drives a stock one.
  const puppeteer = createRequire(path.join(folder, 'package.json'))('puppeteer-core');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));

    const seeRow = (label, state = '') =>
      page
        .waitForFunction(
          (label, state) => {
            const view = document.querySelector('[data-part=viewport]')?.getBoundingClientRect();
            return [...document.querySelectorAll(`[role=treeitem]${state}`)].some((row) => {
              const { top, bottom } = row.getBoundingClientRect();
              const isInView = top >= view.top - 1 && bottom <= view.bottom + 1;
              return isInView && row.querySelector('[data-part=label]').textContent === label;
            });
          },
          {},
          label,
          state,
        )
        .catch(() =>
          Promise.reject(new Error([`${label}${state} never came into view.`, ...errors].join('\n'))),
        );

    await page.goto(url);
    await seeRow('Row 1');
    await page.click('[role=treeitem]');
    await seeRow('Row 1', '[aria-checked=true]');

    await page.keyboard.press('End');
    await seeRow('Row 1000000', ':focus');
    await page.keyboard.press(' ');
    await seeRow('Row 1000000', '[aria-checked=true]');

    await page.keyboard.press('Home');
    await seeRow('Row 1', ':focus');
    await page.$eval('[data-part=viewport]', (viewport) => viewport.scrollTo(0, viewport.scrollHeight));
    await seeRow('Row 1000000');
    if (errors.length > 0) throw new Error(errors.join('\n'));
  } finally {
    await browser.close();
  }
}

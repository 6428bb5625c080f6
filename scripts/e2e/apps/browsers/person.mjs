import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** Runs in the page: the box of the first element with this text, if a pointer at its middle would hit it. */
function findOnScreen(selector, text) {
  for (const element of document.querySelectorAll(selector)) {
    if (text && (element.querySelector('[data-part=label]') ?? element).textContent !== text) continue;
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const isHit = (y) => element.contains(document.elementFromPoint((left + right) / 2, y));
    if (isHit(top + 2) && isHit(bottom - 2)) return { left, top, right, bottom };
  }
  return null;
}

const middleOf = (box) => ({
  x: Math.round((box.left + box.right) / 2),
  y: Math.round((box.top + box.bottom) / 2),
});

/**
 * What a person can do in any browser, with real pointer and key events.
 * `browser` has `name`, `goto(url)`, `evaluate(fn, ...args)`, `drag(points)`, `press(keys)` and `screenshot(file)`.
 */
export function personIn(browser) {
  const { evaluate } = browser;
  const errors = () => evaluate(() => window.pageErrors ?? []);

  /** Waits until a function in the page returns something. */
  async function until(what, test, ...args) {
    for (const end = Date.now() + 60_000; Date.now() < end; await pause(100)) {
      const result = await evaluate(test, ...args);
      if (result) return result;
    }
    await photograph('failure');
    throw new Error([`Waited in vain for ${what}.`, ...(await errors())].join('\n'));
  }

  /** Saves a picture if SCREENSHOTS names a folder. */
  async function photograph(name) {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await pause(500);
    await browser.screenshot(path.join(folder, `${browser.name}-${name}.png`));
  }

  const see = (selector, text = '') => until(`${selector} ${text}`, findOnScreen, selector, text);

  return {
    evaluate,
    errors,
    until,
    photograph,
    see,
    drag: browser.drag,
    click: async (selector, text) => browser.drag([middleOf(await see(selector, text))]),
    press: (...keys) => browser.press(keys),
    async visit(url) {
      await browser.goto(url);
      await evaluate(() => {
        window.pageErrors = [];
        addEventListener('error', ({ message }) => window.pageErrors.push(message));
        addEventListener('unhandledrejection', ({ reason }) => window.pageErrors.push(String(reason)));
      });
    },
  };
}

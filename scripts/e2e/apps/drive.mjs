// What a person does in each app, in Chromium. Every wait is an assertion: it throws if the page never gets there.
import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { findBrowser } from '../../find-browser.mjs';

/** Runs `drive` on a page, and fails on anything that the page throws or complains of. */
export async function inChromium(url, drive) {
  const browser = await chromium.launch(await findBrowser());
  const complaints = [];
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await page.goto(url);
    await drive(page);
  } catch (error) {
    complaints.push(error.message);
  } finally {
    await browser.close();
  }
  if (complaints.length > 0) throw new Error(complaints.join('\n'));
}

const row = (page, name, level = 1) => page.getByRole('treeitem', { name, level, exact: true });
const seeText = (page, text) => page.getByText(text, { exact: true }).first().waitFor();

/** Is refused for too few, then for too many, then saves the three industries of one sector. */
export async function fillForm(page, { focusesOnError = true } = {}) {
  const save = () => page.getByRole('button', { name: 'Save' }).click();

  await save();
  await seeText(page, 'Pick an industry.');
  if (focusesOnError) await page.locator('[role=treeitem]:focus').waitFor();

  await row(page, 'Utilities').click();
  await save();
  await seeText(page, 'Pick five at most.');
  assert.equal(await page.getByText(/^Saved/).count(), 0);

  await row(page, 'Utilities').click();
  await page.keyboard.type('Manag');
  await row(page, 'Management of Companies and Enterprises').and(page.locator(':focus')).waitFor();
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowRight');
  await page.getByRole('treeitem', { level: 2, checked: true }).waitFor();
  await save();
  await seeText(page, 'Saved 551111 551112 551114');

  const indent = await page.evaluate(() =>
    getComputedStyle(document.body).getPropertyValue('--espalier-indent'),
  );
  assert.notEqual(indent, '', 'The stylesheet did not load.');

  // A bundler may rewrite the selectors that tell the direction.
  const arrow = row(page, 'Utilities').locator('[data-part=toggle] svg');
  const mirrorIn = (dir) =>
    arrow.evaluate((svg, value) => {
      document.dir = value;
      return getComputedStyle(svg).scale;
    }, dir);
  assert.deepEqual([await mirrorIn('rtl'), await mirrorIn('ltr')], ['-1 1', 'none']);
}

export async function openLazyBranch(page) {
  await seeText(page, '1 rows, Fruit is false');
  await row(page, 'Fruit').press('ArrowRight');
  await row(page, 'Apple', 2).click();
  await seeText(page, '3 rows, Fruit is mixed');
}

export async function fillServerForm(page, options) {
  const html = await (await page.request.get(page.url())).text();
  assert.match(html, /role="treeitem"[^]*?>Utilities</, 'The server sent no rows.');
  // React throws a hydration mismatch at the page, which `inChromium` hears.
  await page.locator('body[data-hydrated]').waitFor();
  await fillForm(page, options);
}

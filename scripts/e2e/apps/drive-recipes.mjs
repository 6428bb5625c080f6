// What a person does in the apps of docs/recipes.md. Each has a TreeSelect named Industries, and Save and Reset.
import assert from 'node:assert/strict';
import path from 'node:path';

const MESSAGE = 'Pick an industry.';
const SECTOR = 'Management of Companies and Enterprises';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const hasFocus = (locator) => locator.and(locator.page().locator(':focus')).waitFor();
const gone = (locator) => locator.waitFor({ state: 'hidden' });
const dialogOf = (page) => page.getByRole('dialog', { name: 'Company' });
const shoot = (page, folder, name) =>
  page.screenshot({ path: path.join(folder, 'screenshots', `${name}.png`), animations: 'disabled' });

/** The label, the error, focus on error, Escape and reset. */
async function fillIndustries(page, folder, { validatesOnChange = true } = {}) {
  const field = page.getByRole('combobox', { name: 'Industries' });
  const message = page.getByText(MESSAGE);
  await page.locator('label', { hasText: 'Industries' }).click();
  await hasFocus(field);

  await press(page, 'Save');
  await message.waitFor();
  await hasFocus(field.and(page.locator('[aria-invalid=true]')));
  const describedBy = await field.evaluate((element) =>
    element.ariaDescribedByElements.map((it) => it.textContent),
  );
  assert.equal(describedBy.filter((text) => text.includes(MESSAGE)).length, 1);
  await shoot(page, folder, 'refused');

  await page.keyboard.press('Enter');
  await hasFocus(page.getByRole('searchbox', { name: /Industries/ }));
  await page.keyboard.type('management of comp');
  await page.getByRole('treeitem', { name: SECTOR, level: 1 }).click();
  if (validatesOnChange) await gone(message);
  await shoot(page, folder, 'open');
  await page.keyboard.press('Escape');
  await gone(page.getByRole('tree', { name: 'Industries' }));
  await hasFocus(field);

  await press(page, 'Save');
  await page.getByText('Saved 551111 551112 551114').waitFor();
  await press(page, 'Reset');
  await field.filter({ hasText: 'Select' }).waitFor();
  await gone(message);
  await press(page, 'Save');
  await message.waitFor();
}

async function inDialog(page, drive) {
  await press(page, 'Edit');
  await dialogOf(page).waitFor();
  // A dialog that is still zooming in moves from under the pointer, and takes the focus when it arrives.
  await page.waitForFunction(
    () =>
      !document.querySelector('[class*="-appear"]') &&
      !document
        .getAnimations()
        .some((it) => it.playState === 'running' && it.effect.getTiming().iterations === 1),
  );
  await drive();
  // Every Escape so far was ours, and has left the dialog open.
  await page.getByRole('combobox', { name: 'Industries' }).press('Escape');
  await gone(dialogOf(page));
}

export const tryFormik = fillIndustries;

export const tryAntDesign = (page, folder) => inDialog(page, () => fillIndustries(page, folder));

export const tryShadcn = (page, folder) =>
  inDialog(page, async () => {
    const teams = page.getByRole('tree', { name: 'Teams' });
    await page.locator('label', { hasText: 'Teams' }).click();
    await hasFocus(teams.getByRole('treeitem').first());

    const sales = teams.getByRole('treeitem', { name: 'Sales' });
    await sales.locator('[data-part=checkbox]').click();
    await sales.and(page.locator('[aria-checked=true]')).locator('[data-state=checked]').first().waitFor();
    await teams.locator('[data-state=indeterminate]').first().waitFor();

    await page.getByRole('searchbox', { name: /Teams/ }).fill('sal');
    await gone(teams.getByRole('treeitem', { name: 'Support' }));
    await page.keyboard.press('Escape');
    await teams.getByRole('treeitem', { name: 'Support' }).waitFor();

    await fillIndustries(page, folder);
    await sales.and(page.locator('[aria-checked=false]')).waitFor();
  });

export const tryMui = (page, folder) =>
  inDialog(page, async () => {
    await fillIndustries(page, folder);

    const access = page.getByRole('combobox', { name: 'Access for Sales' });
    await access.click();
    await page.getByRole('option', { name: 'Write' }).click();
    await hasFocus(access.filter({ hasText: 'Write' }));
    await page.keyboard.press('Enter');
    await page.getByRole('listbox').waitFor();
    await shoot(page, folder, 'select-in-cell');
    await page.keyboard.press('Escape');
    await hasFocus(access);
    await page.keyboard.press('Tab');
    assert.equal(await page.getByRole('treegrid').locator('[data-part=row][data-checked]').count(), 0);
  });

export async function tryReactRouter(page, folder) {
  await fillIndustries(page, folder, { validatesOnChange: false });

  await page.getByRole('link', { name: 'Browse' }).click();
  const search = page.getByRole('searchbox');
  const row = (name) => page.getByRole('treeitem', { name, level: 1, exact: true });
  await row('Utilities').locator('[data-part=toggle]').click();
  await search.pressSequentially('sola');
  await search.press('Home');
  await page.keyboard.type('xy');
  assert.equal(await search.inputValue(), 'xysola');
  await page.waitForURL((url) => url.searchParams.get('q') === 'xysola' && url.searchParams.has('tree'));

  await page.keyboard.press('Escape');
  await page.waitForURL((url) => !url.searchParams.get('q') && url.searchParams.has('tree'));
  await page.reload();
  await row('Utilities').and(page.locator('[aria-expanded=true]')).waitFor();
  await page.goBack();
  await page.getByRole('combobox', { name: 'Industries' }).waitFor();
}

/** Does what the last step of docs/tutorial.md asks. The tutorial's files are those of files/tutorial. */
export async function followTutorial(page) {
  const book = () => page.getByRole('button', { name: 'Book' }).click();
  const row = (name, options) => page.getByRole('treeitem', { name, exact: true, ...options });
  const see = (text) => page.getByText(text, { exact: true }).first().waitFor();

  // A click before hydration does nothing.
  await page.waitForFunction(() => Object.keys(document.forms[0]).some((key) => key.startsWith('__react')));
  await book();
  await see('Pick a workshop.');
  await page.locator('[role=treeitem]:focus').waitFor();

  await row('Fruit').click();
  await row('Vegetables').click();
  await book();
  await see('Pick three at most.');

  await row('Vegetables').click();
  await book();
  await row('Grafting', { checked: false }).waitFor();
  await see('Grafting cannot be selected.');

  await book();
  await see('Booked: pruning');
}

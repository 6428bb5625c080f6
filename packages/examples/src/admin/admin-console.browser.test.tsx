import { cleanup, render, screen, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { partOf } from '../../../components/src/testing/trees.tsx';
import { loadBrowserCompat } from '../data/browser-compat.ts';
import { AdminConsole } from './admin-console.tsx';

let features;
beforeAll(async () => void (features = await loadBrowserCompat()), 180_000);
afterEach(() => {
  cleanup();
  for (const name of ['navigation', 'scope']) localStorage.removeItem(`espalier-example:admin-${name}`);
});

const mount = () => render(<AdminConsole features={features} />, { wrapper: StrictMode });
const rowIn = (tree, name) =>
  within(screen.getByRole('tree', { name: tree })).getByRole('treeitem', { name });
const crumbs = () =>
  within(screen.getByRole('navigation', { name: 'Breadcrumbs' }))
    .getAllByRole('listitem')
    .map((it) => it.textContent);
const viewport = () => partOf(screen.getByRole('navigation', { name: 'Features' }), 'viewport');
const click = (name) => page.getByRole('button', { name, exact: true }).click();

test('the tree and the breadcrumbs lead to a page, and a reload brings the view back', async () => {
  const { unmount } = mount();
  await userEvent.click(rowIn('Features', 'css'));
  await userEvent.keyboard('prop{Enter}');
  await expect.poll(crumbs).toEqual(['Web platform', 'css', 'properties']);
  viewport().scrollTop = 6000;
  await expect.poll(() => viewport().querySelector('[data-index="192"]')).toBeTruthy();
  const target = viewport().querySelector('[data-index="192"]');
  const name = target.getAttribute('aria-label');
  await userEvent.click(target);
  await userEvent.click(rowIn('Scope', 'html'));
  const { scrollTop } = viewport();
  expect(scrollTop).toBeGreaterThan(5000);

  unmount();
  mount();
  await expect.poll(() => viewport().scrollTop).toBe(scrollTop);
  expect(crumbs()).toEqual(['Web platform', 'css', 'properties', name]);
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent(name);
  expect(rowIn('Features', name)).toHaveAttribute('aria-current');
  expect(rowIn('Scope', 'html')).toHaveAttribute('aria-checked', 'true');

  await click('css');
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('css');
});

test('the form validates both fields, and the audit pauses, resumes and counts the real data', async () => {
  mount();
  await click('Run audit');
  await screen.findByText('Pick what to audit.');
  await screen.findByText('Pick a browser.');

  await userEvent.click(rowIn('Scope', 'api'));
  await userEvent.click(screen.getByRole('radio', { name: 'Firefox' }));
  screen.getByRole('button', { name: 'Run audit' }).click();
  (await screen.findByText('Pause')).click();
  await click('Resume');

  const versions = [];
  JSON.stringify(
    features.find(({ id }) => id === 'api'),
    (key, it) => (key === 'firefox' && versions.push(it), it),
  );
  const lacking = versions.filter((it) => it === null || it === 'preview');
  const [gaps, all] = [lacking, versions].map(({ length }) => length.toLocaleString('en'));
  await screen.findByText(`Firefox lacks ${gaps} of ${all} features.`, {}, { timeout: 45_000 });
  expect(screen.getByRole('progressbar', { name: 'Audit' })).toHaveTextContent('100%');
});

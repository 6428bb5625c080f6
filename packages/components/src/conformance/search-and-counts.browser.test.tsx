import { render, screen } from '@testing-library/react';
import { useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { checkOf, click, names, rowOf, views } from '../testing/views.tsx';

const leaf = (label, code) => ({ id: label, label, code });
const branch = (label, ...children) => ({ id: label, label, children });
const places = [
  branch('Brazil', leaf('Parisi'), leaf('Recife')),
  branch('France', leaf('Lyon', 'FR-69'), leaf('Nice'), leaf('Paris')),
  leaf('Malta'),
];

const marksOf = (name) => [...rowOf(name).querySelectorAll('mark')].map((mark) => mark.textContent);
const reviewToggle = () => screen.getByRole('button', { name: /^\d+\+? selected/ });

describe.each(views)('$name', ({ View, props: own, open }) => {
  async function mount(options = {}, props = {}) {
    const app = {};
    const note = (tree) => Object.assign(app, { tree });
    function App() {
      const tree = useTreeState({ data: places, selectionMode: 'checkbox', match: 'words', ...options });
      note(tree);
      return <View state={tree} label="Places" searchable showCount="toggle" {...own} {...props} />;
    }
    render(<App />, { wrapper: StrictMode });
    await open();
    return app;
  }
  const type = (keys) => userEvent.type(screen.getByRole('searchbox'), keys);

  test('marks each word, and shows the keyword that a row was found by', async () => {
    await mount({ getKeywords: (node) => [node.code] });
    await type('fr69 yon');
    await expect.poll(names).toEqual(['France', 'Lyon']);
    expect(marksOf('Lyon')).toEqual(['yon', 'FR-69']);
    await userEvent.fill(screen.getByRole('searchbox'), 'lyon');
    await expect.poll(() => marksOf('Lyon')).toEqual(['Lyon']);
    expect(rowOf('Lyon').textContent).not.toContain('FR-69');
  });

  test('scrolls to the best match, and Enter goes to it', async () => {
    const others = Array.from({ length: 300 }, (_, at) => leaf(`Comparison ${at}`));
    await mount({ data: [...others, ...places] }, { height: 200 });
    await type('paris');
    await expect.poll(() => names().includes('Paris')).toBe(true);
    await expect.element(rowOf('Paris')).toBeInViewport();
    expect(document.activeElement).toBe(screen.getByRole('searchbox'));
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => rowOf('Paris').contains(document.activeElement)).toBe(true);
  });

  test('shows the boxes that would pass maxSelected as unavailable, and says why', async () => {
    const app = await mount({ maxSelected: 2, defaultExpanded: 'all' });
    const unavailable = () => names().filter((name) => 'overLimit' in rowOf(name).dataset);
    expect(unavailable()).toEqual(['France']);
    await click('Brazil', 'checkbox');
    expect(unavailable()).toEqual(['France', 'Lyon', 'Nice', 'Paris', 'Malta']);
    expect(rowOf('Malta')).toHaveAccessibleDescription(/At most 2 can be selected/);

    rowOf('Malta').focus();
    await userEvent.keyboard(' {Control>}a{/Control}');
    expect(app.tree.value).toEqual(['Parisi', 'Recife']);
    expect(document.querySelector('[data-part="notice"]').textContent).toContain('At most 2');
    await click('Recife', 'checkbox');
    expect(unavailable()).toEqual(['France']);
    expect(document.querySelector('[data-part="notice"]')).toBeNull();
  });

  test('tells its limit before any click, and why a group may be too large', async () => {
    await mount({ maxSelected: 1 });
    const limit = screen.getByText('At most 1 can be selected. A group counts as everything in it.');
    await expect.element(limit).toBeInViewport();
    const { top } = rowOf('Malta').getBoundingClientRect();
    await click('Malta', 'checkbox');
    expect(rowOf('Malta').getBoundingClientRect().top).toBe(top);
  });

  test.each([
    ['a flat list', { data: [leaf('Malta')] }],
    ['no cascade', { cascade: false }],
    ['multiple mode', { selectionMode: 'multiple' }],
  ])('with %s, tells just the limit', async (_, options) => {
    await mount({ maxSelected: 1, ...options });
    await expect.element(screen.getByText('At most 1 can be selected')).toBeVisible();
  });

  test.each([{}, { selectionMode: 'single', maxSelected: 1 }])('tells no limit with %j', async (options) => {
    await mount(options);
    expect(screen.queryByText(/At most/)).toBeNull();
  });

  test('reviews what is selected, and keeps an unchecked row until the toggle is used again', async () => {
    const app = await mount({ defaultValue: ['Lyon', 'Paris', 'Malta'] });
    await userEvent.click(reviewToggle());
    expect(reviewToggle().ariaPressed).toBe('true');
    expect(names()).toEqual(['France', 'Lyon', 'Paris', 'Malta']);
    await click('Lyon', 'checkbox');
    expect([names().length, checkOf('Lyon')]).toEqual([4, 'false']);
    await click('France', 'checkbox');
    expect(app.tree.value).toEqual(['Lyon', 'Paris', 'Malta']);
    await click('Lyon', 'checkbox');

    await type('pari');
    await expect.poll(names).toEqual(['France', 'Paris']);
    await userEvent.clear(screen.getByRole('searchbox'));
    await userEvent.click(reviewToggle());
    expect(names()).toEqual(['Brazil', 'France', 'Malta']);
    await userEvent.click(reviewToggle());
    expect(names()).toEqual(['France', 'Paris', 'Malta']);
  });

  test('reviews a lazy tree, whose selected nodes are not loaded', async () => {
    const lazy = (nodes) =>
      nodes.map(({ children, ...node }) => ({ ...node, hasChildren: Boolean(children) }));
    const loadChildren = async ({ id }) => lazy(places.find((node) => node.id === id).children);
    await mount({ data: lazy(places), loadChildren, defaultValue: ['Nice'] });
    await userEvent.click(reviewToggle());
    await expect.poll(names).toEqual(['France', 'Nice']);
  });

  test('leaves out the children of a selected branch in multiple mode', async () => {
    await mount({ selectionMode: 'multiple', defaultValue: ['France', 'Nice', 'Brazil'] });
    await userEvent.click(reviewToggle());
    expect(names()).toEqual(['Brazil', 'France', 'Nice']);
  });

  test('counts the selected leaves of closed branches', async () => {
    await mount({ defaultValue: ['Lyon', 'Paris'] }, { showBranchCounts: true });
    expect(rowOf('France')).toHaveAccessibleDescription(/2 selected/);
    expect(rowOf('Brazil').textContent).not.toContain('selected');
    await click('France', 'toggle');
    expect(rowOf('France').textContent).not.toContain('2 selected');
  });
});

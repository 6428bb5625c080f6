import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, produce, row, rowNames } from '../testing/trees.tsx';

function mount(options = {}, props = {}) {
  function App() {
    const tree = useTreeState({
      data: produce,
      defaultExpanded: ['Fruit'],
      getHref: ({ id }) => `#${id}`,
      ...options,
    });
    return <Tree state={tree} label="Pages" {...props} />;
  }
  render(<App />, { wrapper: StrictMode });
}

const link = (name) => partOf(row(name), 'label');
const current = () => screen.queryByRole('treeitem', { current: 'page' })?.getAttribute('aria-label');

/** Notes the clicks on links that the browser is left to follow, and stops it from opening tabs for them. */
function watchFollowed() {
  const followed = [];
  function note(event) {
    const anchor = event.target.closest('a[href]');
    const { button, ctrlKey, shiftKey } = event;
    if (anchor && !event.defaultPrevented)
      followed.push({ href: anchor.getAttribute('href'), button, ctrlKey, shiftKey });
    event.preventDefault();
  }
  for (const type of ['click', 'auxclick']) {
    addEventListener(type, note);
    onTestFinished(() => removeEventListener(type, note));
  }
  return followed;
}

afterEach(() => history.replaceState(null, '', location.pathname + location.search));

test.each([
  ['a click on the label', () => userEvent.click(link('pear'))],
  ['a click beside it', () => userEvent.click(partOf(row('pear'), 'indent'))],
  ['Enter', () => (row('pear').focus(), userEvent.keyboard('{Enter}'))],
])('%s follows the link once, and the row is current and has the focus', async (_, go) => {
  const onActivate = vi.fn();
  mount({ onActivate });
  await go();
  await expect.poll(() => location.hash).toBe('#pear');
  expect(current()).toBe('pear');
  expect(row('pear')).toHaveFocus();
  expect(onActivate).toHaveBeenCalledOnce();
});

test.each([
  ['a middle click', () => userEvent.click(link('pear'), { button: 'middle' }), { button: 1 }],
  ['a Ctrl click', () => userEvent.click(link('pear'), { modifiers: ['Control'] }), { ctrlKey: true }],
  ['a Shift click', () => userEvent.click(link('pear'), { modifiers: ['Shift'] }), { shiftKey: true }],
  [
    'Ctrl+Enter',
    () => (row('pear').focus(), userEvent.keyboard('{Control>}{Enter}{/Control}')),
    { ctrlKey: true },
  ],
])('%s is left to the browser, and this page stays as it is', async (_, go, how) => {
  const followed = watchFollowed();
  mount();
  await go();
  expect(followed).toMatchObject([{ href: '#pear', ...how }]);
  expect(current()).toBeUndefined();
});

test('a Ctrl click beside the label does not change this page either', async () => {
  const followed = watchFollowed();
  mount();
  await userEvent.click(partOf(row('pear'), 'indent'), { modifiers: ['Control'] });
  expect(current()).toBeUndefined();
  expect(followed).toMatchObject([{ href: '#pear', ctrlKey: true }]);
});

test('a router’s link that prevents the default still makes its row current', async () => {
  const visited = [];
  function Link(props) {
    function navigate(event) {
      if (!event.defaultPrevented) visited.push(props.href);
      event.preventDefault();
    }
    return <a {...props} onClick={navigate} />;
  }
  mount({ onBeforeChange: ({ next }) => next !== 'Veg' }, { linkComponent: Link });
  await userEvent.click(link('apple'));
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await userEvent.click(link('Veg'));
  expect(visited).toEqual(['#apple', '#pear']);
  expect(current()).toBe('pear');
  expect(location.hash).toBe('');
});

test('the arrow and the checkbox of a link row go nowhere', async () => {
  const followed = watchFollowed();
  mount({ selectionMode: 'checkbox' });
  await userEvent.click(partOf(row('Veg'), 'toggle'));
  await userEvent.click(partOf(row('leek'), 'checkbox'));
  await userEvent.keyboard('{Home} ');
  expect(screen.getAllByRole('treeitem', { checked: true })).toHaveLength(5);
  expect(followed).toEqual([]);
});

test.each(['javascript:void 0', ' JaVa\tScript:void 0', 'data:text/html,x'])('%j makes no link', (href) => {
  mount({ getHref: ({ id }) => (id === 'pear' ? href : `#${id}`) });
  expect(link('pear').closest('a')).toBeNull();
  expect(link('apple')).toHaveAttribute('href', '#apple');
});

test('a disabled row is no link, and links add no tab stops', async () => {
  mount({ isDisabled: ({ id }) => id === 'pear' });
  expect(link('pear')).not.toHaveAttribute('href');
  expect([...screen.getByRole('tree').querySelectorAll('*')].filter((it) => it.tabIndex >= 0)).toEqual([
    row('Fruit'),
  ]);
});

test('targets, tooltips and badges', () => {
  const forPear =
    (text) =>
    ({ id }) =>
      id === 'pear' ? text : undefined;
  mount({}, { linkTarget: forPear('_blank'), getTooltip: forPear('Ripe'), renderBadge: forPear('3 new') });
  expect(link('pear')).toHaveAttribute('target', '_blank');
  expect(link('apple')).not.toHaveAttribute('target');
  expect(row('pear')).toHaveAttribute('title', 'Ripe');
  expect(row('pear')).toHaveAccessibleDescription('3 new Ripe');
});

test('with hidden toggles, activating opens and closes, and a closed branch shows that it holds the page', async () => {
  mount({ currentId: 'leek', defaultExpanded: [], expandOnActivate: true }, { hideToggles: true });
  expect(partOf(row('Veg'), 'toggle')).toBeNull();
  expect(row('Veg')).toHaveAttribute('data-holds-current');
  expect(row('Fruit')).not.toHaveAttribute('data-holds-current');
  await userEvent.click(link('Veg'));
  expect(current()).toBe('leek');
  expect(row('Veg')).not.toHaveAttribute('data-holds-current');
  await userEvent.keyboard('{Enter}');
  expect(rowNames()).toEqual(['Fruit', 'Veg']);
});

test.each([100, 5000])('a sticky ancestor of %i rows stays at the top and is still a link', async (count) => {
  mount(
    { data: [{ id: 'top', children: listOf(count) }], defaultExpanded: 'all' },
    { height: 300, stickyAncestors: true },
  );
  const viewport = partOf(document.body, 'viewport');
  viewport.scrollTop = 2000;
  await expect.poll(() => row('top').hasAttribute('data-stuck')).toBe(true);
  expect(row('top').getBoundingClientRect().top).toBeCloseTo(viewport.getBoundingClientRect().top, -1);
  await userEvent.click(link('top'));
  await expect.poll(() => location.hash).toBe('#top');
});

test.each(['label', 'indent'])(
  'with selectOnModifiedClick, a modified click on the %s selects, as one click that no link hears',
  async (part) => {
    const onLinkClick = vi.fn();
    const Link = (props) => <a {...props} onClick={onLinkClick} />;
    mount({ selectionMode: 'multiple' }, { selectOnModifiedClick: true, linkComponent: Link });
    // The editing layer, which this option belongs to, is fetched on demand.
    await act(() => vi.dynamicImportSettled());
    const clicks = [];
    const note = (event) => clicks.push(event);
    addEventListener('click', note, true);
    onTestFinished(() => removeEventListener('click', note, true));

    await userEvent.click(partOf(row('apple'), part), { modifiers: ['Shift'] });
    await userEvent.click(partOf(row('pear'), part), { modifiers: ['Control'] });
    expect(screen.getAllByRole('treeitem', { selected: true })).toEqual([row('apple'), row('pear')]);
    expect(row('pear')).toHaveFocus();
    expect([clicks.length, onLinkClick.mock.calls.length, location.hash]).toEqual([2, 0, '']);
  },
);

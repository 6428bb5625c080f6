import { render, screen } from '@testing-library/react';
import { Breadcrumbs, useTreeState } from 'espalier';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const chain = [...'abcdefg'].reduceRight((children, id) => [{ id, label: id, children }], undefined);

function Path({ props, ...options }) {
  const tree = useTreeState({ data: chain, defaultCurrentId: 'g', ...options });
  return <Breadcrumbs state={tree} {...props} />;
}

const mount = (element) => render(element, { wrapper: StrictMode });
const crumbs = () =>
  screen
    .queryAllByRole('listitem')
    .map((it) => it.textContent)
    .join('');
const current = () => document.querySelector('[aria-current="page"]');
const RouterLink = ({ onClick, ...props }) => (
  <a
    {...props}
    data-router=""
    onClick={(event) => {
      onClick?.(event);
      event.preventDefault();
    }}
  />
);

test('items are links, buttons or text, and the last is always text', () => {
  const items = [
    { label: 'Home', href: '/' },
    { label: 'Back', onClick: () => undefined },
    { label: 'Script', href: ' java\nscript:void 0' },
    { label: 'Here', href: '/here' },
  ];
  mount(<Breadcrumbs items={items} separator="/" />);
  expect(screen.getByRole('navigation', { name: 'Breadcrumbs' })).toHaveTextContent('Home/Back/Script/Here');
  expect(screen.getByRole('link')).toHaveTextContent('Home');
  expect(screen.getByRole('button')).toHaveTextContent('Back');
  expect(current()).toHaveTextContent('Here');
});

test.each([
  [4, 'a…efg'],
  [2, 'a…g'],
  [1, '…g'],
  [6, 'abcdefg'],
  [Infinity, 'abcdefg'],
])('maxItems %d gives %s', (maxItems, expected) => {
  mount(<Path props={{ maxItems }} />);
  expect(crumbs()).toBe(expected);
});

test('a crumb moves the current node and keeps the focus, and closes no branch', async () => {
  const [onActivate, onExpandedChange] = [vi.fn(), vi.fn()];
  mount(<Path {...{ onActivate, onExpandedChange }} expandOnActivate props={{ items: [{ label: '~' }] }} />);
  screen.getByRole('button', { name: 'e' }).focus();
  await userEvent.keyboard('{Enter}');
  expect(crumbs()).toBe('~…cde');
  expect(current()).toHaveFocus();
  expect(onActivate.mock.calls).toMatchObject([[{ id: 'e' }]]);
  expect(onExpandedChange).not.toHaveBeenCalled();
});

test('the fold is a menu button whose items are the router’s links', async () => {
  mount(<Path getHref={({ id }) => `/${id}`} props={{ linkComponent: RouterLink }} />);
  const fold = screen.getByRole('button', { name: 'Show 3 more levels' });
  fold.focus();
  await userEvent.keyboard('{ArrowUp}');
  const items = await screen.findAllByRole('menuitem');
  expect(items.map((it) => it.matches('[data-router]') && it.getAttribute('href'))).toEqual([
    '/b',
    '/c',
    '/d',
  ]);
  await expect.element(items[2]).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(fold).toHaveFocus();

  await userEvent.click(fold);
  await userEvent.click(await screen.findByRole('menuitem', { name: 'c' }));
  await expect.poll(crumbs).toBe('abc');
  expect(current()).toHaveFocus();
});

test('a modified click and a veto leave the current node', async () => {
  const onBeforeChange = vi.fn(() => false);
  mount(
    <Path
      getHref={({ id }) => `/${id}`}
      onBeforeChange={onBeforeChange}
      props={{ linkComponent: RouterLink }}
    />,
  );
  await userEvent.click(screen.getByRole('link', { name: 'e' }), { modifiers: ['Control'] });
  expect(onBeforeChange).not.toHaveBeenCalled();
  await userEvent.click(screen.getByRole('link', { name: 'e' }));
  expect(onBeforeChange).toHaveBeenCalledOnce();
  expect(current()).toHaveTextContent('g');
});

test('it never submits or validates a form', async () => {
  const onEvent = vi.fn((event) => event.preventDefault());
  mount(
    <form onSubmit={onEvent} onInvalid={onEvent}>
      <input required />
      <Path />
    </form>,
  );
  await userEvent.click(screen.getByRole('button', { name: 'f' }));
  await userEvent.click(screen.getByRole('button', { name: /more levels/ }));
  await userEvent.click(await screen.findByRole('menuitem', { name: 'b' }));
  await expect.poll(crumbs).toBe('ab');
  expect(onEvent).not.toHaveBeenCalled();
});

test('an unloaded current node gets its path from loadPaths, and until then there is no landmark', async () => {
  const top = { id: 'top', hasChildren: true };
  mount(<Path data={[top]} loadChildren={() => []} loadPaths={async () => [[top, { id: 'g' }]]} />);
  expect(screen.queryByRole('navigation')).toBeNull();
  await expect.poll(crumbs).toBe('topg');
});

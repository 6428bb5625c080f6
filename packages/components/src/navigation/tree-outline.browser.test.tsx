import { act, render, screen } from '@testing-library/react';
import { TreeOutline, useTreeState } from 'espalier';
import { hydrateRoot } from 'react-dom/client';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { produce } from '../testing/trees.tsx';

const renderList = (items) => <ul>{items}</ul>;
const renderItem = (_, { label, children }) => (
  <li>
    {label}
    {children}
  </li>
);
const markupOf = (props) => renderToStaticMarkup(<TreeOutline data={produce} {...props} />);
const wrap = (open, close) => (items) => (
  <>
    {open}
    {items}
    {close}
  </>
);
const text = (format) => (node, item) => (
  <>
    {format(item, node)}
    {item.children}
  </>
);

test('the markup is the templates’ alone', () => {
  expect(markupOf({ renderList, renderItem })).toBe(
    '<ul><li>Fruit<ul><li>apple</li><li>pear</li></ul></li><li>Veg<ul><li>leek</li></ul></li></ul>',
  );
  expect(markupOf({ renderItem: (node) => node.label })).toBe('FruitVeg');
  expect(markupOf({ renderList, renderItem, data: [] })).toBe('');
});

test('a node knows its level, its path and whether it is first or last', () => {
  const format = ({ level, path, isFirst, isLast }) =>
    `${level}:${path}${isFirst ? 'F' : ''}${isLast ? 'L' : ''} `;
  expect(markupOf({ renderItem: text(format) })).toBe('1:0F 2:0,0F 2:0,1L 1:1L 2:1,0FL ');
});

test('templates go by level or by type', () => {
  const data = [
    { id: 'a', type: 'dir', children: [{ id: 'b', type: 'constructor', children: [{ id: 'c' }] }] },
  ];
  const [upper, lower] = [text(({ id }) => id.toUpperCase()), text(({ id }) => id)];
  const [square, round] = [wrap('[', ']'), wrap('(', ')')];
  expect(markupOf({ data, renderItem: [lower, upper], renderList: [square, round] })).toBe('[a(B(C))]');
  expect(
    markupOf({
      data,
      renderItem: { dir: upper, default: lower },
      renderList: { dir: square, default: round },
    }),
  ).toBe('(A[b(c)])');
  expect(() => markupOf({ data, renderItem: { dir: upper } })).toThrow(/no template .* "constructor"/);
});

test('with a state it follows the filter and the sort, and tells what is open, current and checked', () => {
  const format = (it) => `${it.id}${it.isExpanded ? '+' : ''}${it.isCurrent ? '*' : ''}=${it.checkState} `;
  function App({ filter }) {
    const sort = [{ id: 'label', direction: 'desc' }];
    const tree = useTreeState({
      data: produce,
      selectionMode: 'checkbox',
      value: ['pear'],
      expanded: ['Veg'],
      currentId: 'leek',
      sort,
      filter,
    });
    return <TreeOutline state={tree} renderItem={text(format)} />;
  }
  const { container, rerender } = render(<App filter="" />);
  expect(container).toHaveTextContent('Veg+=false leek*=false Fruit=mixed pear=true apple=false');
  rerender(<App filter="app" />);
  expect(container.textContent).toBe('Fruit+=mixed apple=false ');
});

test('a node that contains itself is reported and left out', () => {
  const loop = { id: 'loop', children: [] };
  loop.children.push(loop);
  const report = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  render(<TreeOutline data={[loop]} renderList={renderList} renderItem={renderItem} />);
  expect(screen.getAllByRole('listitem')).toHaveLength(1);
  expect(String(report.mock.calls[0])).toContain('"loop"');
  report.mockRestore();
});

test('a chain 10,000 deep renders on the server, hydrates and unmounts, with every node in order', async () => {
  let data;
  for (let id = 10_000; id > 0; id--) data = [{ id, children: data }];
  const item = (_, { level, children }) => (
    <li data-level={level}>
      <div>
        <div>{children}</div>
      </div>
    </li>
  );
  const outline = <TreeOutline data={data} renderList={renderList} renderItem={item} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(outline);

  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, outline, { onRecoverableError }));
  const levels = [...container.querySelectorAll('li')].map((it) => Number(it.dataset.level));
  expect(levels).toEqual(Array.from({ length: 10_000 }, (_, i) => i + 1));
  expect(container.querySelectorAll('ul')).toHaveLength(32);
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
  container.remove();
});

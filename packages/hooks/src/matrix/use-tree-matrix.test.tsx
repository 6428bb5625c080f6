import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { useTreeControl, useTreeMatrix, useTreeRow, useTreeTable } from 'espalier';
import { expect, test, vi } from 'vitest';
import { createSource } from '../../../core/src/testing/source.ts';
import { node, sample } from '../../../core/src/testing/trees.ts';

const data = sample();
const checks = [{ id: 'read' }, { id: 'write', implies: ['read'] }];
const mount = (options) => renderHook(() => useTreeMatrix({ data, checks, ...options })).result;

test('`onBeforeChange` vetoes a change together with the checks that would follow it', () => {
  const onBeforeChange = vi.fn(({ type, added }) => type !== 'value' || !added.includes('leek'));
  const matrix = mount({ onBeforeChange });
  act(() => matrix.current.select('Veg', 'write'));
  expect(onBeforeChange.mock.lastCall[0]).toMatchObject({
    type: 'value',
    check: 'write',
    next: { read: ['leek'], write: ['leek'] },
  });
  act(() => matrix.current.select('pear', 'write'));
  expect(matrix.current.value).toEqual({ read: ['pear'], write: ['pear'] });
});

test('`expandToLevel` opens the branches', () => {
  const matrix = mount();
  act(() => matrix.current.expandToLevel(1));
  expect(matrix.current.expanded).toEqual(['Fruit', 'Veg']);
});

test('a check on an unloaded branch implies nothing at a leaf that it does not apply to', async () => {
  const source = createSource(data);
  const withGap = [checks[0], { ...checks[1], isSelectable: ({ id }) => id !== 'pear' }];
  const matrix = mount({ data: source.roots, loadChildren: source.loadChildren, checks: withGap });
  act(() => matrix.current.select('Fruit', 'write'));
  await act(() => source.settle());
  expect(matrix.current.value).toEqual({ read: ['apple'], write: ['apple'] });
});

test('a search result that has been checked stays when the search ends', async () => {
  const source = createSource([node('Food', ...data)]);
  const { roots, loadChildren, search } = source;
  const matrix = mount({ data: roots, loadChildren, search, searchDelay: 0 });
  act(() => matrix.current.setFilter('pear'));
  await vi.waitFor(() => expect(source.log).toContain('search pear'));
  await act(() => source.settle());
  act(() => matrix.current.select('pear', 'read'));
  act(() => matrix.current.setFilter(''));
  expect(matrix.current.getCheckState('Food', 'read')).toBe('mixed');
});

test('`useTreeTable` gives markup of your own a column for each check', () => {
  function Row({ item, grid }) {
    const { rowProps } = useTreeRow(item);
    return (
      <div {...grid.rowProps(item, rowProps)}>
        {grid.cellsOf(item).map(({ column, props, boxProps, text }) => (
          <div key={column.id} {...props}>
            {boxProps ? <span {...boxProps} /> : text}
          </div>
        ))}
      </div>
    );
  }
  function Access() {
    const matrix = useTreeMatrix({ data, checks });
    const error = { message: 'No.', check: 'write', ids: ['Veg'] };
    const { issues, inputs } = useTreeControl(matrix, { name: 'access', error });
    const table = useTreeTable(matrix, { label: 'Access', columns: [{ id: 'label' }], issues });
    const boxes = table.getHeaderRows()[0].cells.flatMap(({ selectAll }) => selectAll ?? []);
    return (
      <form aria-label="Role">
        {boxes.map(({ label, toggle }) => (
          <button key={label} type="button" onClick={toggle}>
            {label}
          </button>
        ))}
        <div {...table.viewportProps}>
          <div {...table.treeProps}>
            <div {...table.bodyProps}>
              {table.items.map((item) => (
                <Row key={item.key} item={item} grid={table.grid} />
              ))}
            </div>
          </div>
        </div>
        {inputs.map(({ key, ...input }) => (
          <input key={key} {...input} />
        ))}
      </form>
    );
  }
  render(<Access />);
  const sent = (name) => new FormData(screen.getByRole('form')).getAll(name);

  fireEvent.click(screen.getByRole('checkbox', { name: 'Fruit, write' }));
  expect(sent('access.write')).toEqual(['apple', 'pear']);
  fireEvent.click(screen.getByRole('button', { name: 'Select all, read' }));
  expect(sent('access.read')).toEqual(['apple', 'pear', 'leek']);
  expect(screen.getByRole('gridcell', { name: 'Veg, write' }).getAttribute('aria-invalid')).toBe('true');
});

test('clearing a linked check keeps a locked cell that is not loaded', async () => {
  const source = createSource(data);
  const locking = [checks[0], { ...checks[1], isDisabled: ({ id }) => id === 'Fruit' }];
  const defaultValue = { read: ['pear'], write: ['pear'] };
  const matrix = mount({
    data: source.roots,
    loadChildren: source.loadChildren,
    checks: locking,
    defaultValue,
  });
  act(() => matrix.current.clear('write'));
  await act(() => source.settle());
  expect(matrix.current.value).toEqual(defaultValue);
});

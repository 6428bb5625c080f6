import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Tree, TreeSelect, TreeTable, useTreeRow, useTreeView } from 'espalier';
import { useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { row } from '../testing/trees.tsx';
import { Sample } from '../testing/hosts.tsx';

const onApple = (content) => (node) => (node.id === 'apple' ? content : null);

test.each(
  [
    ['a dialog', <dialog open>Text</dialog>],
    ['an ARIA dialog', <div role="alertdialog">Text</div>],
    ['a portal', createPortal(<p>Text</p>, document.body)],
    ['a TreeSelect', <Sample View={TreeSelect} description="Text" />],
    ['an ARIA radio', <span role="radio" aria-checked="false" tabIndex={0} children="Text" />],
  ].map(([name, content]) => ({ name, content })),
)('a click in $name in a row or a heading is its own', async ({ content }) => {
  const onChange = vi.fn();
  const columns = [
    { id: 'label', header: content, label: 'Name' },
    { id: 'own', header: 'Own', cell: onApple(content) },
  ];
  render(
    <Sample
      View={TreeTable}
      columns={columns}
      options={{ onValueChange: onChange, onSortChange: onChange }}
    />,
  );
  for (const text of screen.getAllByText('Text')) await userEvent.click(text);
  expect(onChange).not.toHaveBeenCalled();
});

test("a control may replace its blur event's target, as MUI's Select does", async () => {
  const onBlur = vi.fn();
  const replace = (event) => Object.defineProperty(event, 'target', { value: { value: 1 } });
  render(<Sample View={Tree} onBlur={onBlur} renderActions={onApple(<input onBlur={replace} />)} />);
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.tab();
  expect(onBlur).toHaveBeenCalledOnce();
});

/** Like Radix's in a form, it stops its click, and has a hidden input click whenever its state changes. */
function ButtonBox({ checked, ...props }) {
  const input = useRef(null);
  useEffect(() => void input.current.dispatchEvent(new Event('click', { bubbles: true })), [checked]);
  return (
    <>
      <button type="button" {...props} data-testid="box" onClick={(event) => event.stopPropagation()} />
      <input ref={input} hidden />
    </>
  );
}

test.each([
  ['a button', (props, checked) => <ButtonBox {...props} checked={checked} />],
  [
    'a span around a button',
    (props, checked) => <span {...props} children={<ButtonBox checked={checked} />} />,
  ],
  [
    'a span around an input',
    (props, checked) => (
      <span {...props} children={<input type="checkbox" data-testid="box" checked={checked} readOnly />} />
    ),
  ],
  [
    'a label',
    (props) => (
      <label {...props}>
        <input type="checkbox" hidden />
        <i data-testid="box" />
      </label>
    ),
  ],
])('`checkboxProps` on %s checks once, and the row takes the focus', async (_, renderBox) => {
  function Row({ item }) {
    const { rowProps, checkboxProps } = useTreeRow(item);
    return <div {...rowProps}>{renderBox(checkboxProps, item.row.checkState === true)}</div>;
  }
  function Own({ state }) {
    const view = useTreeView(state);
    return (
      <div {...view.treeProps} {...view.bodyProps}>
        {view.items.map((item) => (
          <Row key={item.key} item={item} />
        ))}
      </div>
    );
  }
  const onValueChange = vi.fn();
  render(<Sample View={Own} options={{ onValueChange }} />);
  await userEvent.click(screen.getAllByTestId('box')[1]);
  expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([['apple']]);
  expect(row('apple')).toHaveFocus();
});

test('the search box and the column menu are no part of the form around them', async () => {
  const onChange = vi.fn();
  const columns = [
    { id: 'label', header: 'Name' },
    { id: 'id', header: 'Code' },
  ];
  render(
    <form aria-label="Order" onChange={onChange} onInput={onChange}>
      <Sample View={TreeTable} columns={columns} searchable showColumnMenu />
    </form>,
  );
  await userEvent.type(screen.getByRole('searchbox'), 'app');
  await userEvent.click(screen.getByRole('button', { name: 'Columns' }));
  await userEvent.click(screen.getByRole('checkbox', { name: 'Code' }));
  expect(screen.queryByRole('columnheader', { name: 'Code' })).toBeNull();
  expect(onChange).not.toHaveBeenCalled();
  expect(screen.getByRole('searchbox').form).toBeNull();
});

import { render, screen } from '@testing-library/react';
import { TreeTable, useTreeState } from 'espalier';
import { useCellFields } from 'espalier/form';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';

const leaves = (from) => Array.from({ length: 1500 }, (_, i) => ({ id: from + i }));
const data = [
  { id: 'open', children: leaves(0) },
  { id: 'closed', children: leaves(1500) },
];

function Sheet(props) {
  const { control, handleSubmit } = useForm({ defaultValues: { rows: { 2700: { n: -1 } } } });
  const tree = useTreeState({ data, defaultExpanded: ['open'] });
  const cells = useCellFields({ control, name: 'rows', state: tree, rules: { n: { min: 0 } } });
  const cell = (node) => <input aria-label={`n ${node.id}`} {...cells.inputProps(node, 'n')} />;
  const columns = [
    { id: 'label', width: 150, pin: 'start' },
    { id: 'gap', width: 900 },
    { id: 'n', width: 200, cell },
  ];
  return (
    <form onSubmit={handleSubmit(() => {})} style={{ width: 500 }}>
      <button>Send</button>
      <TreeTable state={tree} columns={columns} label="Rows" height={300} error={cells.error} {...props} />
    </form>
  );
}

function seen() {
  const box = document.activeElement.getBoundingClientRect();
  return (
    document.elementFromPoint(box.left + 5, box.top + box.height / 2) === document.activeElement &&
    document.activeElement.ariaLabel
  );
}

test('a cell that was never rendered is scrolled to and focused, from the button and from another cell', async () => {
  render(<Sheet />);
  await userEvent.click(screen.getByText('Send'));
  await expect.poll(seen).toBe('n 2700');

  document.querySelector('[data-part=viewport]').scrollTop = 0;
  await userEvent.type(await screen.findByLabelText('n 1'), '{Enter}');
  await expect.poll(seen).toBe('n 2700');
});

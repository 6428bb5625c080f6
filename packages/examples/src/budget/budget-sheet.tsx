import { TreeTable, useTreeState, type Column } from 'espalier';
import { useCellFields } from 'espalier/form';
import { useForm } from 'react-hook-form';
import { budget, lines, type Budget, type Line } from './lines.ts';

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export function BudgetSheet({ onSave }: { onSave(budget: Budget): void }) {
  const { control, handleSubmit, reset } = useForm({ defaultValues: budget });
  const tree = useTreeState({ data: lines, defaultExpanded: 'all' });
  const cells = useCellFields({
    control,
    name: 'lines',
    state: tree,
    rules: { quantity: { required: true, min: 0 }, price: { required: true, min: 0 } },
  });

  const input = (key: 'quantity' | 'price', header: string): Column<Line> => ({
    id: key,
    header,
    width: 120,
    sortable: false,
    cell: (line) =>
      line.children ? null : (
        <input
          type="number"
          step="any"
          aria-label={`${header} of ${line.label}`}
          style={{ width: '100%' }}
          {...cells.inputProps(line, key)}
        />
      ),
  });
  const total: Column<Line> = {
    id: 'total',
    header: 'Total',
    value: (line) => (cells.valuesOf(line).quantity ?? 0) * (cells.valuesOf(line).price ?? 0),
    format: (sum) => money.format(Number(sum)),
    aggregate: 'sum',
    align: 'end',
    footer: true,
  };
  const columns = [
    { id: 'label', header: 'Item' },
    input('quantity', 'Quantity'),
    input('price', 'Price'),
    total,
  ];

  return (
    <form onSubmit={handleSubmit(onSave)}>
      <TreeTable state={tree} columns={columns} label="Budget" title error={cells.error} searchable />
      <p>
        <button type="submit">Save</button>{' '}
        <button type="button" onClick={() => reset()}>
          Reset
        </button>
      </p>
    </form>
  );
}

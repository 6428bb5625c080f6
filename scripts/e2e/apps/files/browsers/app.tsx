import { Tree, TreeSelect, TreeTable, useTreeState } from 'espalier';
import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import industries from './industries.json';

const produce = [
  {
    id: 'Fruit',
    kg: null,
    children: [
      { id: 'Apple', kg: 3 },
      { id: 'Pear', kg: 2 },
    ],
  },
  { id: 'Vegetables', kg: null, children: [{ id: 'Leek', kg: 1 }] },
];
const columns = [
  { id: 'label', header: 'Name' },
  { id: 'kg', header: 'Weight', aggregate: 'sum' as const },
];

function Form() {
  const { control, handleSubmit } = useForm<{ industries: string[] }>({ defaultValues: { industries: [] } });
  const [saved, setSaved] = useState('');
  return (
    <form onSubmit={handleSubmit((values) => setSaved(`Saved ${values.industries.join(' ')}`))}>
      <TreeField
        control={control}
        name="industries"
        data={industries}
        label="Industries"
        height={400}
        rules={{ required: 'Pick an industry.', max: { value: 5, message: 'Pick five at most.' } }}
      />
      <button type="submit">Save</button>
      <output>{saved}</output>
    </form>
  );
}

function Views() {
  const [sent, setSent] = useState('');
  const picked = useTreeState({ data: produce, selectionMode: 'checkbox' });
  const listed = useTreeState({
    data: produce,
    selectionMode: 'checkbox',
    defaultExpanded: 'all',
    defaultValue: ['Pear'],
  });
  return (
    <form
      style={{ display: 'grid', gap: 16, maxWidth: 480 }}
      onSubmit={(event) => {
        event.preventDefault();
        setSent(`Sent ${new FormData(event.currentTarget).getAll('produce').join(' ')}`);
      }}
    >
      <p>Plain text that can be selected</p>
      <Tree id="tree" state={listed} label="Stock" title />
      <TreeTable id="table" state={listed} columns={columns} label="Weights" title />
      <button type="submit">Send</button>
      <output>{sent}</output>
      <TreeSelect id="select" state={picked} name="produce" label="Produce" title searchable />
    </form>
  );
}

function Million() {
  const [data] = useState(() =>
    Array.from({ length: 1_000_000 }, (_, id) => ({ id, label: `Row ${id + 1}` })),
  );
  const tree = useTreeState({ data, selectionMode: 'checkbox' });
  return <Tree state={tree} label="Rows" height={400} rowHeight={40} />;
}

export function App() {
  if (location.search === '?million') return <Million />;
  return location.search === '?views' ? <Views /> : <Form />;
}

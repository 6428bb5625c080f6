// The small pages that the walks visit. The address names one: /?Checkboxes
import { GroupedTable, Tree, TreeSelect, TreeTable, useRowGroups, useTreeState } from 'espalier';

const crops = [
  { id: 'apple', label: 'apple', kind: 'Fruit', colour: 'red', stock: 3 },
  { id: 'pear', label: 'pear', kind: 'Fruit', colour: 'green', stock: 4 },
  { id: 'leek', label: 'leek', kind: 'Veg', colour: 'white', stock: 5 },
];
const produce = ['Fruit', 'Veg'].map((id) => ({
  id,
  label: id,
  children: crops.filter(({ kind }) => kind === id),
}));
const columns = [
  { id: 'label', header: 'Name' },
  { id: 'colour', header: 'Colour' },
  { id: 'stock', header: 'Stock', aggregate: 'sum' },
];

const useProduce = (selectionMode) =>
  useTreeState({ data: produce, selectionMode, defaultValue: ['apple'], defaultExpanded: ['Fruit'] });

export const Checkboxes = () => <Tree state={useProduce('checkbox')} label="Produce" />;
export const Multiple = () => <Tree state={useProduce('multiple')} label="Produce" />;
export const Select = () => <TreeSelect state={useProduce('checkbox')} label="Produce" />;
export const Table = () => <TreeTable state={useProduce('checkbox')} columns={columns} label="Produce" />;
export const MultipleTable = () => (
  <TreeTable state={useProduce('multiple')} columns={columns} label="Produce" />
);

export function Groups() {
  const state = useTreeState({
    ...useRowGroups({ rows: crops, groupBy: ['kind'] }),
    selectionMode: 'checkbox',
  });
  return <GroupedTable state={state} columns={columns} label="Produce" />;
}

const folders = ['Full', 'Hollow', 'Broken'].map((id) => ({ id, label: id, hasChildren: true }));

async function loadChildren(node) {
  await new Promise((resolve) => setTimeout(resolve, 1500));
  if (node.id === 'Broken') throw new Error('Offline');
  return node.id === 'Full' ? crops : [];
}

export const Lazy = () => <Tree state={useTreeState({ data: folders, loadChildren })} label="Folders" />;
export const LazyTable = () => (
  <TreeTable state={useTreeState({ data: folders, loadChildren })} columns={columns} label="Folders" />
);

const many = Array.from({ length: 5000 }, (_, id) => ({ id, label: `Row ${id}` }));

export const Long = () => (
  <Tree state={useTreeState({ data: many, selectionMode: 'checkbox' })} label="Rows" height={300} />
);

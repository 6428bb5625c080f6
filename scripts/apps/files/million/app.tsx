import { Tree, useTreeState } from 'espalier';

const data = Array.from({ length: 1_000_000 }, (_, id) => ({ id, label: `Row ${id + 1}` }));

export function App() {
  const tree = useTreeState({ data, selectionMode: 'checkbox' });
  return <Tree state={tree} label="Rows" height={400} rowHeight={40} />;
}

import { Tree, useTreeState } from 'espalier';

interface Food {
  id: string;
  label: string;
  hasChildren?: boolean;
}

const data: Food[] = [{ id: 'fruit', label: 'Fruit', hasChildren: true }];

export function LazyTree() {
  const tree = useTreeState({
    data,
    selectionMode: 'checkbox',
    loadChildren: async () => [
      { id: 'apple', label: 'Apple' },
      { id: 'pear', label: 'Pear' },
    ],
  });

  // The compiler caches these reads for as long as `tree` and its methods are the same objects.
  return (
    <>
      <Tree state={tree} label="Food" />
      <p>
        {tree.rowCount} rows, Fruit is {String(tree.getCheckState('fruit'))}
      </p>
    </>
  );
}

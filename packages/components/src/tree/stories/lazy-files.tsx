import { Tree, useTreeState, type LoadContext } from 'espalier';

interface Item {
  id: string;
  label: string;
  hasChildren: boolean;
  childCount?: number;
}

const roots: Item[] = [
  { id: 'photos', label: 'Photos, in pages of 20', hasChildren: true, childCount: 95 },
  { id: 'shared', label: 'Shared, which fails every other time', hasChildren: true },
  { id: 'trash', label: 'Trash, which turns out to be empty', hasChildren: true },
];

let sharedLoads = 0;

async function loadChildren(node: Item | null, { cursor = 0 }: LoadContext) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (node?.id === 'shared' && ++sharedLoads % 2) throw new Error('The server did not answer.');

  const total = node?.id === 'trash' ? 0 : (node?.childCount ?? 3);
  const start = Number(cursor);
  const end = Math.min(total, start + 20);
  const nodes = Array.from({ length: end - start }, (_, i) => ({
    id: `${node?.id}/${start + i}`,
    label: `IMG_${1001 + start + i}.jpg`,
    hasChildren: false,
  }));
  return { nodes, nextCursor: end < total ? end : null };
}

export function LazyFiles() {
  const tree = useTreeState({ data: roots, loadChildren, selectionMode: 'checkbox' });
  return <Tree state={tree} label="Drive" height={280} showCount />;
}

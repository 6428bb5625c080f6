import { Tree, useTreeState } from 'espalier';
import { useEffect, useState } from 'react';
import type { FileNode, FileServer } from './file-server.ts';
import { Link } from './link.tsx';

const [FILES, TEMPLATE] = ['text/x-file-names', 'text/x-template'];
const newFile = (label: string): FileNode => ({ id: crypto.randomUUID(), label, type: 'file' });

export function FileExplorer({ server }: { server: FileServer }) {
  const [attached, setAttached] = useState('');
  const tree = useTreeState({
    loadChildren: server.list,
    onEdit: server.save,
    selectionMode: 'multiple',
    getHref: (node: FileNode) => (node.type === 'file' ? `/files/${encodeURIComponent(node.id)}` : undefined),
    drag: { canDrop: ({ parent }) => parent?.type !== 'file' },
  });
  useEffect(() => server.subscribe(tree.applyEdit), [server, tree.applyEdit]);

  return (
    <>
      <Tree
        state={tree}
        label="Files"
        title
        height={320}
        actions={
          <button data-part="button" onClick={() => tree.startAdd(null, newFile)}>
            New file
          </button>
        }
        linkComponent={Link}
        selectOnModifiedClick
        renamable
        removable
        getMenuItems={(node, { editItems, ids }) => [
          node.type === 'folder' && { label: 'New file', onSelect: () => tree.startAdd(node.id, newFile) },
          {
            label: 'Attach',
            onSelect: () => setAttached(ids.map((id) => tree.getNode(id)?.label).join(', ')),
          },
          'separator',
          ...editItems,
        ]}
        getDragData={(nodes) => ({ [FILES]: nodes.map(({ label }) => label).join(', ') })}
        pageDropTypes={[TEMPLATE]}
        canDropExternal={({ types, parent }) => types.includes(TEMPLATE) && parent?.type !== 'file'}
        onExternalDrop={({ to, getData }) => tree.add([newFile(getData(TEMPLATE)!)], to)}
      />
      <p draggable onDragStart={({ dataTransfer }) => dataTransfer.setData(TEMPLATE, 'LICENSE')}>
        Drag this licence into a folder.
      </p>
      <p
        role="status"
        onDragOver={(event) => event.dataTransfer.types.includes(FILES) && event.preventDefault()}
        onDrop={({ dataTransfer }) => setAttached(dataTransfer.getData(FILES))}
      >
        {attached ? `Attached: ${attached}` : 'Drop files here to attach them.'}
      </p>
    </>
  );
}

import { Tree, useTreeState } from 'espalier';
import { useState } from 'react';
import { industries, type Industry } from '../data/naics.ts';

const start: Industry[] = [
  { id: 'core', label: 'Core business', children: [] },
  { id: 'growth', label: 'Growth markets', children: [] },
];

const newGroup = (): Industry => ({ id: crypto.randomUUID(), label: 'New group', children: [] });

export function CatalogueEditor() {
  const [data, setData] = useState(start);

  // A read-only tree gives copies and takes no drops.
  const catalogue = useTreeState({ data: industries, readOnly: true, drag: { group: 'industries' } });
  const mine = useTreeState({
    data,
    onDataChange: setData,
    selectionMode: 'multiple',
    drag: {
      group: 'industries',
      effect: 'either',
      // An industry at the lowest level holds nothing.
      canDrop: ({ parent }) => parent === null || parent.children !== undefined,
    },
  });

  return (
    <div style={{ display: 'grid', gap: 16, maxWidth: 1040, margin: '16px auto' }}>
      <h1 style={{ margin: 0 }}>Catalogue editor</h1>
      <p style={{ margin: 0 }}>
        Drag industries from the catalogue into your own tree, then reorder and rename them. By keyboard,{' '}
        <kbd>Ctrl+M</kbd> picks a row up, <kbd>F2</kbd> renames it and <kbd>Shift+F10</kbd> opens its menu. By
        touch, press and hold a row.
      </p>

      <div
        style={{
          display: 'grid',
          gap: 20,
          gridTemplateColumns: 'repeat(auto-fit, minmax(min(320px, 100%), 1fr))',
        }}
      >
        <Tree
          state={catalogue}
          label="NAICS catalogue"
          title
          searchable
          showEditMenu
          guides
          style={{ height: 460 }}
        />
        <Tree
          state={mine}
          label="My industries"
          title
          guides
          style={{ height: 460 }}
          emptyState="Drop industries here."
          renamable
          removable
          validateLabel={(label) => label.length > 120 && 'Use at most 120 characters.'}
          getMenuItems={(node, { editItems, startRename }) => [
            {
              label: 'New group',
              onSelect() {
                const group = newGroup();
                mine.add([group], node.children ? { inside: node.id } : { after: node.id });
                startRename(group.id);
              },
            },
            'separator',
            ...editItems,
          ]}
          footer={
            <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
              <button
                type="button"
                data-part="button"
                onClick={() => mine.add([newGroup()], { inside: null })}
              >
                New group
              </button>
              <button type="button" data-part="button" onClick={mine.undo} disabled={!mine.canUndo}>
                Undo
              </button>
              <button type="button" data-part="button" onClick={mine.redo} disabled={!mine.canRedo}>
                Redo
              </button>
            </div>
          }
        />
      </div>
    </div>
  );
}

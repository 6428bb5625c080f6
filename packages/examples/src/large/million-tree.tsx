import { Tree, useTreeState } from 'espalier';
import { useState } from 'react';
import { generateTree } from '../data/generate.ts';

export function MillionTree() {
  const [data] = useState(() => generateTree(1_000_000, 10));
  const tree = useTreeState({
    data,
    selectionMode: 'checkbox',
    valueMode: 'exceptions',
    defaultExpanded: 'all',
  });

  return (
    <div style={{ display: 'grid', gap: 16, maxWidth: 720, margin: '16px auto' }}>
      <h1 style={{ margin: 0 }}>A million nodes</h1>
      <Tree
        state={tree}
        label="Nodes"
        title={`${tree.rowCount.toLocaleString('en')} rows`}
        description="Check a root, uncheck one leaf in it, press End, or search."
        actions={
          <>
            <button type="button" data-part="button" onClick={tree.expandAll}>
              Expand all
            </button>
            <button type="button" data-part="button" onClick={tree.collapseAll}>
              Collapse all
            </button>
          </>
        }
        height={420}
        searchable
        showSelectAll
        showCount
        guides
      />
      <pre>{JSON.stringify(tree.value).slice(0, 400)}</pre>
    </div>
  );
}

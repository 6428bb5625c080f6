import { Tree, useTreeState } from 'espalier';
import type { Feature } from '../data/browser-compat.ts';

const badgeOf = ({ status }: Feature) =>
  status?.deprecated ? 'deprecated' : status?.experimental ? 'experimental' : null;

export function CompatTree({ features }: { features: Feature[] }) {
  const tree = useTreeState({
    data: features,
    selectionMode: 'checkbox',
    valueMode: 'branches',
    defaultExpanded: ['css', 'css.at-rules'],
  });

  return (
    <div style={{ display: 'grid', gap: 16, maxWidth: 720, margin: '16px auto' }}>
      <h1 style={{ margin: 0 }}>Features to watch</h1>
      <Tree
        state={tree}
        label="Web platform features"
        title
        description="21,012 nodes from MDN's browser-compat-data (CC0)."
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
        renderBadge={badgeOf}
        height={420}
        searchable
        showSelectAll
        showCount
        stickyAncestors
        guides
      />
      <pre>{JSON.stringify(tree.value.slice(0, 20)) + (tree.value.length > 20 ? ' …' : '')}</pre>
    </div>
  );
}

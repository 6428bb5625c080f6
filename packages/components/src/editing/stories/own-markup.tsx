import {
  ContextMenu,
  useTreeEditing,
  useTreeRow,
  useTreeState,
  useTreeView,
  type TreeEditing,
  type TreeItem,
} from 'espalier';

const data = [
  { id: 'intro', label: 'Introduction' },
  { id: 'method', label: 'Method', children: [{ id: 'sample', label: 'Sample' }] },
  { id: 'results', label: 'Results' },
];

const css = `
  .outline [role='treeitem'] { padding: 6px; padding-inline-start: calc(6px + var(--espalier-level) * 24px); }
  .outline [data-dragging], .outline [data-cut] { font-style: italic; }
  .outline [data-drop='before'] { box-shadow: inset 0 2px; }
  .outline [data-drop='after'] { box-shadow: inset 0 -2px; }
  .outline [data-drop='inside'] { box-shadow: inset 0 0 0 2px; }
`;

function Row({ item, rename }: { item: TreeItem; rename: TreeEditing['rename'] }) {
  const { rowProps, labelProps } = useTreeRow(item);
  const { row } = item;
  if (row.kind !== 'node') return null;
  return (
    <div {...rowProps}>
      {rename?.id === row.id ? <input {...rename.inputProps} /> : <span {...labelProps}>{row.label}</span>}
    </div>
  );
}

export function OwnMarkup() {
  const state = useTreeState({ data, defaultExpanded: 'all', drag: {} });
  const view = useTreeView(state, { label: 'Outline' });
  const { rename, menu, announcement } = useTreeEditing(state, view, {
    renamable: true,
    showEditMenu: true,
    indent: 24,
  });

  return (
    <div className="outline">
      <style>{css}</style>
      <div {...view.viewportProps}>
        <div {...view.treeProps} {...view.bodyProps}>
          {view.items.map((item) => (
            <Row key={item.key} item={item} rename={rename} />
          ))}
        </div>
      </div>
      {rename?.error && <p {...rename.errorProps}>{rename.error}</p>}
      <ContextMenu menu={menu} />
      <p aria-live="assertive">
        <span key={announcement.key}>{announcement.text}</span>
      </p>
    </div>
  );
}

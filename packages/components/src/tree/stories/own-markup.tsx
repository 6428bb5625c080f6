import { useTreeRow, useTreeState, useTreeView, type TreeItem, type TreeState } from 'espalier';
import { files, type FileNode } from './files.ts';

function Row({ item }: { item: TreeItem<FileNode, string> }) {
  const { rowProps, toggleProps, checkboxProps, labelProps } = useTreeRow(item);
  const { row } = item;
  if (row.kind !== 'node') return <li {...rowProps}>…</li>;

  return (
    <li
      {...rowProps}
      style={{
        ...rowProps.style,
        paddingBlock: 2,
        paddingInlineStart: `${row.level * 2}ch`,
        opacity: row.isDisabled ? 0.5 : 1,
      }}
    >
      <span {...toggleProps}>{row.isBranch ? (row.isExpanded ? '- ' : '+ ') : '\u00a0 '}</span>
      <span {...checkboxProps}>[{row.checkState === 'mixed' ? '~' : row.checkState ? 'x' : '\u00a0'}] </span>
      <span {...labelProps}>{row.label}</span>
    </li>
  );
}

function Listing({ state }: { state: TreeState<FileNode, string> }) {
  const view = useTreeView(state, { label: 'Files' });
  return (
    <div {...view.viewportProps}>
      <ul
        {...view.treeProps}
        {...view.bodyProps}
        style={{
          ...view.bodyProps.style,
          padding: 2,
          listStyle: 'none',
          fontFamily: 'monospace',
          cursor: 'default',
        }}
      >
        {view.items.map((item) => (
          <Row key={item.key} item={item} />
        ))}
      </ul>
    </div>
  );
}

export function OwnMarkup() {
  const tree = useTreeState({
    data: files,
    selectionMode: 'checkbox',
    defaultExpanded: ['src', 'src/pages'],
  });
  return <Listing state={tree} />;
}

import {
  useTreeRow,
  useTreeState,
  useTreeTable,
  type Column,
  type TableGrid,
  type TreeItem,
  type TreeState,
} from 'espalier';

interface File {
  id: string;
  size?: number;
  children?: File[];
}

const files: File[] = [
  {
    id: 'docs',
    children: [
      { id: 'guide.md', size: 12 },
      { id: 'api.md', size: 48 },
    ],
  },
  { id: 'src', children: [{ id: 'app.ts', size: 7 }] },
];

const columns: Column<File>[] = [
  { id: 'label', header: 'Name', footer: 'Total' },
  { id: 'size', header: 'kB', aggregate: 'sum', width: 80 },
];

function Row({ item, grid }: { item: TreeItem<File, string>; grid: TableGrid<File> }) {
  const { rowProps, toggleProps, checkboxProps } = useTreeRow(item);
  const { row } = item;
  if (row.kind !== 'node') return null;

  return (
    <div {...grid.rowProps(item, rowProps)}>
      {grid.cellsOf(item).map(({ column, props, isRowHeader, text }) => (
        <div key={column.id} {...props}>
          {isRowHeader && (
            <>
              <span {...toggleProps} style={{ paddingInlineStart: `${row.level * 2 - 2}ch` }}>
                {row.isBranch ? (row.isExpanded ? '- ' : '+ ') : '\u00a0 '}
              </span>
              <span {...checkboxProps}>
                [{row.checkState === 'mixed' ? '~' : row.checkState ? 'x' : '\u00a0'}]{' '}
              </span>
            </>
          )}
          {text}
        </div>
      ))}
    </div>
  );
}

function Ledger({ state }: { state: TreeState<File, string> }) {
  const table = useTreeTable(state, { label: 'Files', columns });
  return (
    <div {...table.viewportProps}>
      <div {...table.treeProps}>
        <div {...table.headProps}>
          {table.getHeaderRows().map(({ props, cells }, at) => (
            <div key={at} {...props}>
              {cells.map((cell) => (
                <b key={cell.key} {...cell.props}>
                  {cell.label}{' '}
                  {cell.direction && <span aria-hidden>{cell.direction === 'asc' ? '↑' : '↓'}</span>}
                </b>
              ))}
            </div>
          ))}
        </div>
        <div {...table.bodyProps}>
          {table.items.map((item) => (
            <Row key={item.key} item={item} grid={table.grid} />
          ))}
        </div>
        <div {...table.footProps}>
          <div {...table.footerRowProps}>
            {table.grid.totalsOf().map(({ column, props, footer }) => (
              <b key={column.id} {...props}>
                {footer()}
              </b>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}

export function OwnTable() {
  const state = useTreeState({ data: files, selectionMode: 'checkbox', defaultExpanded: 'all' });
  return (
    <div style={{ maxWidth: 420, fontFamily: 'monospace', lineHeight: 1.8, cursor: 'default' }}>
      <Ledger state={state} />
    </div>
  );
}

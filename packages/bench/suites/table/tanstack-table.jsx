import {
  aggregationFn_sum,
  columnGroupingFeature,
  createExpandedRowModel,
  createGroupedRowModel,
  createSortedRowModel,
  rowAggregationFeature,
  rowExpandingFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { FIELDS, HEIGHT, ROW_HEIGHT } from './rows.js';

// Only the features in use are registered, as its docs advise.
const features = tableFeatures({
  columnGroupingFeature,
  rowAggregationFeature,
  rowExpandingFeature,
  rowSelectionFeature,
  rowSortingFeature,
  groupedRowModel: createGroupedRowModel(),
  sortedRowModel: createSortedRowModel(),
  expandedRowModel: createExpandedRowModel(),
});
const columns = FIELDS.map((accessorKey) => ({
  accessorKey,
  sortFn: accessorKey === 'name' ? sortFn_alphanumeric : sortFn_basic,
  ...(accessorKey === 'quantity' && { aggregationFn: aggregationFn_sum }),
}));
const getRowId = (row) => row.id;
const grid = { display: 'grid', gridTemplateColumns: '240px repeat(7, 120px)', height: ROW_HEIGHT };

function Row({ row, top }) {
  const isGroup = row.getIsGrouped();
  const checked = isGroup ? row.getIsAllSubRowsSelected() : row.getIsSelected();
  const mixed = isGroup && !checked && row.getIsSomeSelected();
  return (
    <div data-part="row" style={{ ...grid, position: 'absolute', top }}>
      <div>
        {isGroup && <button data-part="toggle" onClick={row.getToggleExpandedHandler()} />}
        <input
          type="checkbox"
          data-part="checkbox"
          checked={checked}
          onChange={row.getToggleSelectedHandler()}
          ref={(input) => void (input && (input.indeterminate = mixed))}
        />
        <span data-part="label">{isGroup ? row.groupingValue : row.getValue('name')}</span>
      </div>
      {FIELDS.slice(1).map((id) => (
        <div key={id} data-column={id}>
          {(!isGroup || id === 'quantity') && row.getValue(id)}
        </div>
      ))}
    </div>
  );
}

/** Espalier's header has this box in checkbox mode. */
function SelectAll({ table }) {
  const checked = table.getIsAllRowsSelected();
  const mixed = !checked && table.getIsSomeRowsSelected();
  return (
    <input
      type="checkbox"
      checked={checked}
      onChange={table.getToggleAllRowsSelectedHandler()}
      ref={(input) => void (input && (input.indeterminate = mixed))}
    />
  );
}

export function View({ rows: data, groupBy }) {
  const scroller = useRef(null);
  const table = useTable({
    features,
    columns,
    data,
    getRowId,
    sortDescFirst: false,
    groupedColumnMode: false,
    autoResetExpanded: false,
    initialState: { expanded: true },
    state: { grouping: groupBy },
  });
  const { rows } = table.getRowModel();
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });

  return (
    <div ref={scroller} style={{ height: HEIGHT, overflow: 'auto' }}>
      <div style={grid}>
        {table.getAllLeafColumns().map((column) => (
          <div
            key={column.id}
            data-part="header-cell"
            data-column={column.id}
            onClick={column.getToggleSortingHandler()}
          >
            {column.id === 'name' && <SelectAll table={table} />}
            {column.id}
          </div>
        ))}
      </div>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <Row key={rows[index].id} row={rows[index]} top={start} />
        ))}
      </div>
    </div>
  );
}

export const isChecked = (box) => box.checked;

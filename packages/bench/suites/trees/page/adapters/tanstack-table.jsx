import {
  columnFilteringFeature,
  createExpandedRowModel,
  createFilteredRowModel,
  filterFn_includesString,
  rowExpandingFeature,
  rowSelectionFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useImperativeHandle, useRef } from 'react';
import { flushSync } from 'react-dom';
import { mountReact } from '../mount-react.jsx';
import { plainDom, PlainRow, PlainWindow } from '../plain-rows.jsx';

const columns = [{ accessorKey: 'label', filterFn: filterFn_includesString }];
const getSubRows = (node) => node.children;
const getRowId = (node) => node.id;

function checkboxOf(row) {
  const checked = row.getIsSelected();
  const mixed = !checked && row.getIsSomeSelected();
  return {
    checked,
    onChange: row.getToggleSelectedHandler({ deselectParents: true }),
    ref: (input) => void (input && (input.indeterminate = mixed)),
  };
}

function View({ ref, data, features, expanded, checkboxes, height, rowHeight }) {
  const scroller = useRef(null);
  const table = useTable({
    features,
    columns,
    data,
    getSubRows,
    getRowId,
    filterFromLeafRows: true,
    autoResetExpanded: false,
    initialState: { expanded: expanded || {} },
  });
  const { rows } = table.getRowModel();
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
  });
  useImperativeHandle(ref, () => ({
    filter: (text) => flushSync(() => table.getColumn('label').setFilterValue(text)),
  }));

  function renderRow(index, style) {
    const row = rows[index];
    return (
      <PlainRow
        key={row.id}
        style={style}
        label={row.original.label}
        depth={row.depth}
        isBranch={row.getCanExpand()}
        isOpen={row.getIsExpanded()}
        onToggle={row.getToggleExpandedHandler()}
        checkbox={checkboxes && checkboxOf(row)}
      />
    );
  }

  return <PlainWindow ref={scroller} {...{ height, virtualizer, renderRow }} />;
}

export default {
  dom: plainDom,
  mount(host, data, options) {
    // Only the features in use are registered, as its docs advise.
    const features = tableFeatures({
      rowExpandingFeature,
      expandedRowModel: createExpandedRowModel(),
      ...(options.checkboxes && { rowSelectionFeature }),
      ...(options.filtering && { columnFilteringFeature, filteredRowModel: createFilteredRowModel() }),
    });
    return mountReact(host, View, { data, features, ...options });
  },
};

import {
  buildProxiedInstance,
  checkboxesFeature,
  hotkeysCoreFeature,
  searchFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useImperativeHandle, useRef } from 'react';
import { flushSync } from 'react-dom';
import { inOrder } from '../data.js';
import { mountReact } from '../mount-react.jsx';
import { plainDom, PlainRow, PlainWindow } from '../plain-rows.jsx';

function View({ ref, items, expandedItems, checkboxes, filtering, height, rowHeight }) {
  const scroller = useRef(null);
  const tree = useTree({
    // Its advice for large trees: items that get their methods on demand.
    instanceBuilder: buildProxiedInstance,
    rootItemId: 'root',
    initialState: { expandedItems },
    getItemName: (item) => item.getItemData().label,
    isItemFolder: (item) => item.getItemData().childIds !== undefined,
    dataLoader: { getItem: (id) => items.get(id), getChildren: (id) => items.get(id).childIds ?? [] },
    scrollToItem: (item) => virtualizer.scrollToIndex(item.getItemMeta().index),
    features: [
      syncDataLoaderFeature,
      hotkeysCoreFeature,
      checkboxes && checkboxesFeature,
      filtering && searchFeature,
    ].filter(Boolean),
  });
  const rows = tree.getItems();
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
  });
  useImperativeHandle(ref, () => ({ filter: (text) => flushSync(() => tree.setSearch(text)) }));

  function renderRow(index, style) {
    const item = rows[index];
    // Only the button toggles, so that a click on the checkbox does not close the branch as well.
    const { onClick, ...props } = item.getProps();
    return (
      <PlainRow
        key={item.getId()}
        {...props}
        style={style}
        label={item.getItemName()}
        depth={item.getItemMeta().level}
        isBranch={item.isFolder()}
        isOpen={item.isExpanded()}
        onToggle={onClick}
        checkbox={checkboxes && item.getCheckboxProps()}
        data-match={filtering && item.isMatchingSearch()}
      />
    );
  }

  return (
    <PlainWindow
      ref={scroller}
      listProps={tree.getContainerProps('Nodes')}
      {...{ height, virtualizer, renderRow }}
    />
  );
}

export default {
  dom: { ...plainDom, isMarked: (row) => row.dataset.match === 'true' },
  prepare(data, { expanded }) {
    const idsOf = (nodes) => nodes?.map((node) => node.id);
    const items = new Map([['root', { childIds: idsOf(data) }]]);
    const add = ({ id, label, children }) => {
      items.set(id, { label, childIds: idsOf(children) });
      children?.forEach(add);
    };
    data.forEach(add);
    return { items, expandedItems: expanded ? idsOf([...inOrder(data, (node) => node.children)]) : [] };
  },
  mount: (host, input, options) => mountReact(host, View, { ...input, ...options }),
};

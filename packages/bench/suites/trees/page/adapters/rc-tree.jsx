import Tree from '@rc-component/tree';
import '@rc-component/tree/assets/index.css';
import { useImperativeHandle, useMemo } from 'react';
import { reshape } from '../data.js';
import { mountReact } from '../mount-react.jsx';

/** It has no filter that hides rows, so the app prunes the data. */
function prune(nodes, text) {
  const kept = [];
  for (const node of nodes) {
    const children = node.children && prune(node.children, text);
    if (children?.length) kept.push({ ...node, children });
    else if (node.title.toLowerCase().includes(text)) kept.push(node);
  }
  return kept;
}

function View({ ref, host, data, filter, expanded, checkboxes, height, rowHeight }) {
  const treeData = useMemo(() => (filter ? prune(data, filter) : data), [data, filter]);
  useImperativeHandle(ref, () => ({ focus: () => host.querySelector('[role=tree]').focus() }));
  return (
    <>
      <style>{`.rc-tree .rc-tree-treenode { height: ${rowHeight}px }`}</style>
      <Tree
        treeData={treeData}
        height={height}
        itemHeight={rowHeight}
        defaultExpandAll={expanded}
        checkable={checkboxes}
        selectable={false}
        showIcon={false}
      />
    </>
  );
}

export default {
  dom: {
    row: '[role=treeitem]',
    toggle: '.rc-tree-switcher',
    checkbox: '.rc-tree-checkbox',
    scroller: '.rc-tree-list-holder',
    label: (row) => row.querySelector('.rc-tree-title').textContent,
    checked: (row) => (row.ariaChecked === 'mixed' ? 'mixed' : row.ariaChecked === 'true'),
    isFocused: (row) => row.classList.contains('rc-tree-treenode-active'),
  },
  prepare: (data) => reshape(data, ({ id, label }) => ({ key: id, title: label })),
  mount: (host, data, options) => mountReact(host, View, { host, data, ...options }),
};

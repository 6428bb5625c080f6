import { useImperativeHandle, useRef } from 'react';
import { Tree } from 'react-arborist';
import { reshape } from '../data.js';
import { mountReact } from '../mount-react.jsx';

function Node({ node, style }) {
  function toggle(event) {
    event.stopPropagation();
    node.toggle();
  }
  return (
    <div style={style}>
      {node.isInternal && (
        <button tabIndex={-1} onClick={toggle}>
          {node.isOpen ? '-' : '+'}
        </button>
      )}
      <span>{node.data.name}</span>
    </div>
  );
}

// Its default match looks through every field of a node; its docs replace that with one on the name.
const matchesName = (node, text) => node.data.name.toLowerCase().includes(text.toLowerCase());

function View({ ref, data, filter, expanded, height, rowHeight }) {
  const tree = useRef(null);
  useImperativeHandle(ref, () => ({ focus: () => tree.current.focus(data[0].id) }));
  return (
    <Tree
      ref={tree}
      data={data}
      width={800}
      height={height}
      rowHeight={rowHeight}
      openByDefault={expanded}
      searchTerm={filter}
      searchMatch={matchesName}
      disableDrag
      disableDrop
    >
      {Node}
    </Tree>
  );
}

export default {
  dom: {
    row: '[role=treeitem]',
    toggle: 'button',
    scroller: '[role=tree] > div',
    label: (row) => row.querySelector('span').textContent,
    isFocused: (row) => row === document.activeElement,
  },
  prepare: (data) => reshape(data, ({ id, label }) => ({ id, name: label })),
  mount: (host, data, options) => mountReact(host, View, { data, ...options }),
};

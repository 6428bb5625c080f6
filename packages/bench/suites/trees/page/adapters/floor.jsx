// No tree, but the least that React must do for one: it renders the first 30 rows in plain markup, and knows nothing of the rest.
import { useLayoutEffect, useRef, useState } from 'react';
import { mountReact } from '../mount-react.jsx';
import { plainDom, PlainRow } from '../plain-rows.jsx';

const ROWS = 30;

function firstRows(nodes, isOpen, path = [], rows = []) {
  for (const node of nodes) {
    if (rows.length === ROWS) break;
    rows.push({ node, path });
    if (node.children && isOpen(node)) firstRows(node.children, isOpen, [...path, node], rows);
  }
  return rows;
}

/** The last click on a row or an ancestor decides. A later one inside it makes it mixed. */
function checkOf({ node, path }, clicks) {
  const last = clicks.findLast((click) => [node, ...path].includes(click.node) || click.path.includes(node));
  return last?.path.includes(node) ? 'mixed' : Boolean(last?.checked);
}

function View({ data, expanded, checkboxes, height, rowHeight }) {
  const list = useRef(null);
  const [toggled, setToggled] = useState([]);
  const [clicks, setClicks] = useState([]);
  const [active, setActive] = useState(0);
  useLayoutEffect(() => void (active && list.current.children[active].focus()), [active]);

  const isOpen = (node) => toggled.includes(node) !== expanded;
  const toggle = (node) =>
    setToggled(toggled.includes(node) ? toggled.filter((it) => it !== node) : [...toggled, node]);
  function checkboxOf(row) {
    const check = checkOf(row, clicks);
    return {
      checked: check === true,
      onChange: () => setClicks([...clicks, { ...row, checked: check !== true }]),
      ref: (input) => void (input && (input.indeterminate = check === 'mixed')),
    };
  }

  return (
    <div
      ref={list}
      data-scroller
      style={{ height, overflow: 'auto' }}
      onKeyDown={({ key }) => key === 'ArrowDown' && setActive(active + 1)}
    >
      {firstRows(data, isOpen).map((row, index) => (
        <PlainRow
          key={row.node.id}
          style={{ height: rowHeight }}
          tabIndex={index === active ? 0 : -1}
          label={row.node.label}
          depth={row.path.length}
          isBranch={Boolean(row.node.children)}
          isOpen={isOpen(row.node)}
          onToggle={() => toggle(row.node)}
          checkbox={checkboxes && checkboxOf(row)}
        />
      ))}
    </div>
  );
}

export default {
  dom: plainDom,
  mount: (host, data, options) => mountReact(host, View, { data, ...options }),
};

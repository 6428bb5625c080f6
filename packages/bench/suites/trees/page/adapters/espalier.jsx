import { Tree, useTreeState } from 'espalier';
import 'espalier/styles.css';
import { useEffect, useImperativeHandle, useState } from 'react';
import { mountReact } from '../mount-react.jsx';

function View({
  ref,
  data,
  filter,
  expanded,
  value: saved = [],
  valueMode,
  onValue,
  searchBox,
  height,
  rowHeight,
}) {
  const [value, setValue] = useState(saved);
  useEffect(() => void onValue(value));
  const tree = useTreeState({
    data,
    filter,
    selectionMode: 'checkbox',
    valueMode,
    value,
    onValueChange: setValue,
    defaultExpanded: expanded ? 'all' : [],
  });
  useImperativeHandle(ref, () => ({ move: tree.move, rename: tree.rename, undo: tree.undo }));
  return <Tree state={tree} label="Nodes" height={height} rowHeight={rowHeight} searchable={searchBox} />;
}

/** Unlike the peers, it has checkboxes and a controlled value in every scenario. */
export const createAdapter = (valueMode, Component = View) => ({
  valueMode,
  dom: {
    row: '[data-part=row]',
    toggle: '[data-part=toggle]',
    checkbox: '[data-part=checkbox]',
    scroller: '[data-part=viewport]',
    label: (row) => row.querySelector('[data-part=label]').textContent,
    checked: (row) => (row.ariaChecked === 'mixed' ? 'mixed' : row.ariaChecked === 'true'),
    isFocused: (row) => row === document.activeElement,
  },
  mount(host, data, options) {
    let value;
    const onValue = (next) => (value = next);
    return {
      ...mountReact(host, Component, { data, valueMode, onValue, ...options }),
      value: () => value,
      searchBox: () => host.querySelector('input:not([type=hidden])'),
    };
  },
});

export default createAdapter('leaves');

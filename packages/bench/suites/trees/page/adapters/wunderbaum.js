import { Wunderbaum } from 'wunderbaum';
// By path, because the package's `exports` leave its stylesheet out.
import '../../../../node_modules/wunderbaum/dist/wunderbaum.css';
import { reshape } from '../data.js';

export default {
  lastRowKey: 'Control+End',
  dom: {
    row: '.wb-node-list .wb-row',
    toggle: '.wb-expander',
    checkbox: '.wb-checkbox',
    scroller: '.wunderbaum',
    label: (row) => row.querySelector('.wb-title').textContent,
    checked: (row) => row.matches('.wb-selected') || (row.matches('.wb-partsel') && 'mixed'),
    isFocused: (row) => row.matches('.wb-focus'),
  },
  prepare: (data, { expanded }) =>
    reshape(data, ({ id, label, children }) => ({ key: id, title: label, ...(children && { expanded }) })),
  mount(host, source, { checkboxes, height, rowHeight }) {
    const element = host.appendChild(document.createElement('div'));
    element.style.cssText = `height: ${height}px; --wb-row-outer-height: ${rowHeight}px; --wb-row-inner-height: ${rowHeight - 2}px`;
    const tree = new Wunderbaum({
      element,
      source,
      rowHeightPx: rowHeight,
      adjustHeight: false,
      header: false,
      icon: false,
      debugLevel: 0,
      checkbox: checkboxes,
      selectMode: checkboxes ? 'hier' : 'multi',
      scrollIntoViewOnExpandClick: false,
    });
    // It throttles its redraws; the wait is not work, so it is not timed.
    const flush = () => tree.updatePendingModifications();
    return {
      flush,
      focus: () => (tree.setFocus(), tree.getFirstChild().setActive(), tree.getFirstChild().setFocus()),
      filter: (text) => (tree.filterNodes(text, { mode: 'hide' }), flush()),
      unmount: () => tree.destroy(),
    };
  },
};

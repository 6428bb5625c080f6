import { FileTree, preparePresortedFileTreeInput } from '@pierre/trees';
import { flat } from '../data.js';

function listPaths(nodes, folder = '', paths = []) {
  for (const { label, children } of nodes) {
    const path = flat(children ? `${folder}${label}/` : folder + label);
    paths.push(path);
    if (children) listPaths(children, path, paths);
  }
  return paths;
}

export default {
  dom: {
    root: (host) => host.firstElementChild?.shadowRoot,
    row: '[role=treeitem]:not([data-item-parked])',
    scroller: '[data-file-tree-virtualized-scroll]',
    label: (row) => row.ariaLabel,
    isFocused: (row) => row === row.getRootNode().activeElement,
  },
  // Its advice for large trees: presorted input, prepared ahead of the mount.
  prepare: (data) => preparePresortedFileTreeInput(listPaths(data)),
  mount(host, preparedInput, { expanded, rowHeight }) {
    const tree = new FileTree({
      preparedInput,
      initialExpansion: expanded ? 'open' : 'closed',
      itemHeight: rowHeight,
      flattenEmptyDirectories: false,
      fileTreeSearchMode: 'hide-non-matches',
    });
    tree.render({ containerWrapper: host });
    return { filter: (text) => tree.setSearch(text), unmount: () => tree.cleanUp() };
  },
};

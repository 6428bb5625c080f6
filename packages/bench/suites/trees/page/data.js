export const NEEDLE = 'needle';

/** The nodes that `show` accepts, in the order of a tree that is open all the way down. */
export function* inOrder(roots, show = () => true) {
  const stack = roots.toReversed();
  for (let node; (node = stack.pop());) {
    if (!show(node)) continue;
    yield node;
    for (let index = (node.children?.length ?? 0) - 1; index >= 0; index--) stack.push(node.children[index]);
  }
}

/**
 * `size` nodes with text ids, filled level by level: at a million and fan-out 10, the first of the ten roots
 * holds 111,111. One node in a hundred, always a leaf, has `NEEDLE` in its label.
 */
export function createData(size, fanOut) {
  const nodes = Array.from({ length: size }, (_, index) => ({ id: `n${index}`, label: `Node ${index}` }));
  for (let index = fanOut; index < size; index++) {
    (nodes[Math.floor(index / fanOut) - 1].children ??= []).push(nodes[index]);
  }
  const roots = nodes.slice(0, fanOut);

  const leaves = [...inOrder(roots).filter((node) => !node.children)];
  for (const leaf of spread(leaves.slice(2), size / 100)) leaf.label = flat(`${leaf.label} ${NEEDLE}`);
  return roots;
}

/** `count` of the items, evenly spaced. */
export function spread(items, count) {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor((index * items.length) / length)]);
}

/** V8 joins strings on first read, which would charge the time and memory to whichever library reads them. */
export const flat = (text) => JSON.parse(JSON.stringify(text));

/** The same tree in a library's own shape. */
export function reshape(nodes, convert) {
  return nodes.map((node) => {
    const converted = convert(node);
    if (node.children) converted.children = reshape(node.children, convert);
    return converted;
  });
}

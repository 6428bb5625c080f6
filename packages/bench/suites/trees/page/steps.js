// Each step does one thing to the mounted tree, waits until the DOM shows what the data says it must,
// and returns its measure. `window.driver` is Playwright, for real input and the size of the heap.
import { longestBlock, nextFrame, nextTask, pause, time } from '../../../runner/page-clock.js';
import { inOrder, NEEDLE, spread } from './data.js';

const VERIFIED_ROWS = 12;

const top = (nodes) => Iterator.from(nodes).take(VERIFIED_ROWS).toArray();
const leavesOf = (nodes) => inOrder(nodes).filter((node) => !node.children);
const firstLeaf = (data) => leavesOf(data).next().value;
const holds = (branch, node) => inOrder([branch]).some((each) => each === node);
const isMatch = (node) => node.label.includes(NEEDLE);
const filtered = (data) => top(inOrder(data, (node) => inOrder([node]).some(isMatch)));

/** The branches from the first root down to the first leaf. */
function firstBranches(data) {
  const branches = [];
  for (let node = data[0]; node.children; node = node.children[0]) branches.push(node);
  return branches;
}

function mount(run, expected, options, test) {
  return time(
    () => (run.tree = run.mount(options)),
    () => run.screen.shows(expected, test),
  );
}

/** Clicks, and waits for `expected` rows. An adapter's `flush` stands for a redraw that the library defers. */
function click(run, node, part, expected, test) {
  const act = run.screen.clicker(node, part);
  return time(
    () => (act(), run.tree.flush?.()),
    () => run.screen.shows(expected, test),
  );
}

/** Where the tree is controlled, the app must hold the value too. */
function verifyValue({ tree, adapter }, lengths) {
  const [actual, expected] = [tree.value?.().length, lengths[adapter.valueMode]];
  if (actual !== expected) throw new Error(`The value holds ${actual} ids, not ${expected}.`);
}

async function focusFirstRow({ tree, screen, data, adapter }) {
  if (tree.focus) tree.focus();
  else screen.rowOf(data[0]).element.focus();
  while (!screen.shows([data[0]], adapter.dom.isFocused)) await nextFrame();
}

function reachLastRow(move) {
  return async (run) => {
    let last = run.data.at(-1);
    while (last.children) last = last.children.at(-1);
    const { top, right, bottom } = run.screen.scroller().getBoundingClientRect();
    // Real input is aimed at what has been painted.
    await pause(1000);
    await move(run, { top, right, bottom });
    for (let tries = 0; tries < 50; tries++) {
      if (run.screen.showsWhole(last)) return true;
      await pause(100);
    }
    return false;
  };
}

export const steps = {
  mount: (run) => mount(run, top(run.expanded ? inOrder(run.data) : run.data)),

  mountSaved(run) {
    const saved = spread([...leavesOf(run.data)], 100);
    const mixed = run.data.filter((root) => saved.some((leaf) => holds(root, leaf)));
    const options = { value: saved.map((leaf) => leaf.id) };
    const stateOf = (node) => (mixed.includes(node) ? 'mixed' : false);
    return mount(run, top(run.data), options, (row, node) => run.adapter.dom.checked(row) === stateOf(node));
  },

  heap: async (run) => (await window.driver('heap')) - run.heapBefore,

  async arrowDown(run) {
    await focusFirstRow(run);
    const expected = top(inOrder(run.data));
    return time(
      () => (run.screen.press('ArrowDown'), run.tree.flush?.()),
      () =>
        run.screen.shows(expected, (row, node) => run.adapter.dom.isFocused(row) === (node === expected[1])),
    );
  },

  collapse: (run) =>
    click(run, run.data[0], 'toggle', top([run.data[0], ...top(inOrder(run.data.slice(1)))])),

  expand: (run) => click(run, run.data[0], 'toggle', top(inOrder(run.data))),

  async checkFirstRoot(run) {
    const [root] = run.data;
    const isChecked = (row) => run.adapter.dom.checked(row) === true;
    const ms = await click(run, root, 'checkbox', top(inOrder([root])), isChecked);
    verifyValue(run, { branches: 1, leaves: [...leavesOf([root])].length });
    return ms;
  },

  async uncheckLeaf(run) {
    const [root] = run.data;
    const [leaf, branches] = [firstLeaf(run.data), firstBranches(run.data)];
    const stateOf = (node) => (branches.includes(node) ? 'mixed' : node !== leaf);
    const isRight = (row, node) => run.adapter.dom.checked(row) === stateOf(node);
    const ms = await click(run, leaf, 'checkbox', top(inOrder([root])), isRight);
    verifyValue(run, {
      branches: branches.reduce((sum, branch) => sum + branch.children.length - 1, 0),
      leaves: [...leavesOf([root])].length - 1,
    });
    return ms;
  },

  filter({ tree, screen, data, adapter }) {
    // A library whose search marks rows and hides none is held to that.
    const { isMarked } = adapter.dom;
    const expected = isMarked ? top(inOrder(data)) : filtered(data);
    return time(
      () => tree.filter(NEEDLE),
      () => screen.shows(expected, isMarked && ((row, node) => isMarked(row) === isMatch(node))),
    );
  },

  type({ tree, screen, data }) {
    const expected = filtered(data);
    tree.searchBox().focus();
    window.gc();
    return longestBlock(async () => {
      await window.driver('type', NEEDLE, { delay: 100 });
      // The first letters match every label, so the rows settle only on a later one.
      await pause(500);
      while (!screen.shows(expected)) await pause(20);
    });
  },

  changeLeaf({ tree, screen, data }) {
    let changed = { ...firstLeaf(data), label: 'Changed' };
    for (const branch of firstBranches(data).reverse()) {
      changed = { ...branch, children: branch.children.with(0, changed) };
    }
    const next = data.with(0, changed);
    const expected = top(inOrder(next));
    return time(
      () => tree.setData(next),
      () => screen.shows(expected),
    );
  },

  moveLeaf({ tree, screen, data }) {
    const leaf = firstLeaf(data);
    const expected = top([leaf, ...top(inOrder(data)).filter((node) => node !== leaf)]);
    return time(
      () => tree.move([leaf.id], { before: data[0].id }),
      () => screen.shows(expected),
    );
  },

  /** A hundredth of the tree, which has never had a row and must first be found, goes into the first root. */
  moveBranch({ tree, screen, data }) {
    const [branch] = data[1].children;
    const expected = top([data[0], ...top(inOrder([branch]))]);
    return time(
      () => tree.move([branch.id], { before: data[0].children[0].id }),
      () => screen.shows(expected),
    );
  },

  undoMove({ tree, screen, data }) {
    const expected = top(inOrder(data));
    return time(tree.undo, () => screen.shows(expected));
  },

  renameLeaf({ tree, screen, data }) {
    const leaf = firstLeaf(data);
    const expected = top(inOrder(data)).map((node) => (node === leaf ? { label: 'Renamed' } : node));
    return time(
      () => tree.rename(leaf.id, 'Renamed'),
      () => screen.shows(expected),
    );
  },

  /** Two viewports a frame, so that no row can be kept from the frame before. */
  async scroll(run) {
    const scroller = run.screen.scroller();
    const frames = [];
    run.blankFrames = 0;
    for (let last = await nextFrame(); frames.length < 120;) {
      await nextTask();
      scroller.scrollTop += scroller.clientHeight * 2;
      const now = await nextFrame();
      if (run.screen.hasGap(run.rowHeight)) run.blankFrames++;
      frames.push(now - last);
      last = now;
    }
    if (run.screen.rowOf(run.data[0])) throw new Error('The rows did not move.');
    return frames.sort((a, b) => a - b)[Math.floor(frames.length * 0.95)];
  },

  blankFrames: (run) => run.blankFrames,

  async remount(run) {
    const expected = top(inOrder(run.data));
    for (let count = 0; count < 100; count++) {
      const tree = run.mount();
      while (!run.screen.shows(expected)) await nextTask();
      tree.unmount();
    }
    await pause(300);
    return steps.heap(run);
  },

  lastByEnd: reachLastRow(async (run) => {
    await focusFirstRow(run);
    await window.driver('press', run.adapter.lastRowKey ?? 'End');
  }),

  lastByWheel: reachLastRow(async (_run, { top, right }) => {
    await window.driver('move', right - 200, top + 100);
    for (let turn = 0; turn < 30; turn++) await window.driver('wheel', 0, 2_000_000);
  }),

  lastByScrollbar: reachLastRow(async ({ screen }, { top, right, bottom }) => {
    // A native scrollbar starts with an arrow button; one that a library draws starts with the thumb.
    const { offsetWidth, clientWidth } = screen.scroller();
    await window.driver('move', right - 5, top + (offsetWidth - clientWidth > 5 ? 20 : 10));
    await window.driver('down');
    await window.driver('move', right - 5, bottom + 20, { steps: 10 });
    await pause(200);
    await window.driver('up');
  }),
};

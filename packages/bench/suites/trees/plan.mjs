// What is measured, on which libraries, and against which targets.

/** Each is a file in page/adapters. `lacks` names what the library does not offer. */
export const libraries = {
  espalier: { own: true },
  'espalier-branches': { own: true },
  'espalier-form': { own: true },
  floor: { lacks: ['filter', 'heap', 'lastByEnd', 'lastByWheel', 'lastByScrollbar'] },
  'headless-tree': {},
  'headless-tree-nested': {},
  'rc-tree': {},
  arborist: { lacks: ['checkFirstRoot', 'uncheckLeaf'] },
  'tanstack-table': { lacks: ['arrowDown', 'lastByEnd'] },
  wunderbaum: {},
  pierre: { lacks: ['checkFirstRoot', 'uncheckLeaf'] },
};

const expanded = true;

/**
 * A session is one fresh browser, in which the steps (page/steps.js) run in order, each for the first time.
 * Peers get checkboxes and filtering only in the sessions that use them.
 */
export const sessions = {
  collapsed: { options: { expanded: false }, steps: ['mount'] },
  expanded: { options: { expanded }, steps: ['mount', 'heap', 'collapse', 'expand', 'arrowDown'] },
  checks: { options: { expanded, checkboxes: true }, steps: ['mount', 'checkFirstRoot', 'uncheckLeaf'] },
  filter: { options: { expanded, filtering: true }, steps: ['mount', 'filter'] },
  end: { options: { expanded, rowHeight: 40 }, steps: ['mount', 'lastByEnd'], once: true },
  wheel: { options: { expanded, rowHeight: 40 }, steps: ['mount', 'lastByWheel'], once: true },
  scrollbar: { options: { expanded, rowHeight: 40 }, steps: ['mount', 'lastByScrollbar'], once: true },
  typing: { options: { expanded, searchBox: true }, steps: ['mount', 'type'] },
  scroll: { options: { expanded }, steps: ['mount', 'scroll', 'blankFrames'] },
  flat: { options: { expanded, fanOut: Number.MAX_SAFE_INTEGER }, steps: ['mount', 'checkFirstRoot'] },
  chain: { options: { expanded, size: 10_000, fanOut: 1 }, steps: ['mount', 'checkFirstRoot'] },
  saved: { options: { expanded: false }, steps: ['mountSaved'] },
  change: { options: { expanded }, steps: ['mount', 'changeLeaf'] },
  edits: { options: { expanded }, steps: ['mount', 'moveLeaf', 'undoMove', 'renameLeaf'] },
  branch: { options: { expanded }, steps: ['mount', 'moveBranch'] },
  remount: { options: { expanded }, steps: ['remount'], once: true },
};

/** Each is one step of one session. */
export const scenarios = {
  'mount-collapsed': { session: 'collapsed', step: 'mount' },
  'mount-expanded': { session: 'expanded', step: 'mount' },
  collapse: { session: 'expanded', step: 'collapse' },
  expand: { session: 'expanded', step: 'expand' },
  'check-branch': { session: 'checks', step: 'checkFirstRoot' },
  'toggle-leaf': { session: 'checks', step: 'uncheckLeaf' },
  filter: { session: 'filter', step: 'filter' },
  'arrow-down': { session: 'expanded', step: 'arrowDown' },
  heap: { session: 'expanded', step: 'heap', unit: 'MB' },
  'last-row-by-end': { session: 'end', step: 'lastByEnd' },
  'last-row-by-wheel': { session: 'wheel', step: 'lastByWheel' },
  'last-row-by-scrollbar': { session: 'scrollbar', step: 'lastByScrollbar' },
  'typing-longest-block': { session: 'typing', step: 'type' },
  'scroll-frame-p95': { session: 'scroll', step: 'scroll' },
  'scroll-blank-frames': { session: 'scroll', step: 'blankFrames', unit: 'of 120' },
  'flat-mount': { session: 'flat', step: 'mount' },
  'flat-check': { session: 'flat', step: 'checkFirstRoot' },
  'chain-mount': { session: 'chain', step: 'mount' },
  'chain-check': { session: 'chain', step: 'checkFirstRoot' },
  'mount-100-saved': { session: 'saved', step: 'mountSaved' },
  'change-one-leaf': { session: 'change', step: 'changeLeaf' },
  move: { session: 'edits', step: 'moveLeaf' },
  'move-unseen-branch': { session: 'branch', step: 'moveBranch' },
  undo: { session: 'edits', step: 'undoMove' },
  rename: { session: 'edits', step: 'renameLeaf' },
  'heap-after-100-mounts': { session: 'remount', step: 'remount', unit: 'MB' },
};

/** The size at which a target is set, unless its comparison names others. */
export const TARGET_SIZE = 1_000_000;

const allPeers = ['headless-tree', 'rc-tree', 'arborist', 'tanstack-table', 'wunderbaum', 'pierre'];
const branches = 'espalier-branches';

/**
 * A comparison runs the scenarios of its targets, and those in `also`, at its `sizes` unless others are asked for.
 * Its targets hold at those sizes, or each at its own `at`. A target is about `espalier` unless it has `of`.
 * `better`: so many times better than the best peer, or the best of `against`.
 * `floor`: at most so many times the cost of 30 plain React rows.
 * `atMost`, `is`: the figure itself.
 * `growth`: the most that ten times the nodes may multiply it by.
 */
export const comparisons = {
  basic: {
    peers: ['headless-tree', 'rc-tree'],
    targets: [
      { scenario: 'mount-expanded', better: 4 },
      { scenario: 'collapse', better: 20 },
      { scenario: 'expand', better: 20 },
      { scenario: 'check-branch', better: 20 },
      { scenario: 'toggle-leaf', better: 20 },
      { scenario: 'heap', better: 4 },
    ],
  },
  peers: {
    peers: allPeers,
    targets: [
      { scenario: 'mount-collapsed', better: 10, growth: 12 },
      { scenario: 'mount-collapsed', better: 10, against: ['headless-tree-nested'] },
      { scenario: 'mount-expanded', better: 10, growth: 12 },
      { scenario: 'collapse', better: 1, growth: 2 },
      { scenario: 'expand', better: 1, growth: 2 },
      { scenario: 'check-branch', of: branches, better: 5, growth: 2 },
      { scenario: 'toggle-leaf', of: branches, better: 5, growth: 2 },
      { scenario: 'check-branch', better: 2, growth: 12 },
      { scenario: 'toggle-leaf', better: 2, growth: 12 },
      { scenario: 'filter', better: 1, growth: 12 },
      { scenario: 'arrow-down', better: 0.5, growth: 2 },
      { scenario: 'heap', better: 4 },
    ],
  },
  everyday: {
    sizes: [100, 1000, 10_000],
    peers: ['headless-tree', 'rc-tree', 'arborist'],
    targets: [
      ...[
        'mount-collapsed',
        'mount-expanded',
        'collapse',
        'expand',
        'check-branch',
        'toggle-leaf',
        'filter',
        'arrow-down',
        'heap',
      ].map((scenario) => ({ scenario, better: 1, at: [1000, 10_000] })),
      { scenario: 'arrow-down', better: 1, against: ['arborist'], floor: 2 },
      { scenario: 'toggle-leaf', against: [], floor: 2 },
    ],
  },
  floor: {
    sizes: [TARGET_SIZE],
    peers: [],
    targets: [
      { scenario: 'collapse', floor: 3 },
      { scenario: 'expand', floor: 3 },
      { scenario: 'check-branch', of: branches, floor: 3 },
      { scenario: 'toggle-leaf', of: branches, floor: 2 },
      { scenario: 'toggle-leaf', floor: 2 },
      { scenario: 'arrow-down', floor: 2 },
    ],
  },
  reach: {
    peers: allPeers,
    targets: ['end', 'wheel', 'scrollbar'].map((way) => ({ scenario: `last-row-by-${way}`, is: true })),
  },
  edits: {
    peers: [],
    targets: ['move', 'rename', 'undo'].map((scenario) => ({ scenario, growth: 2 })),
    also: ['move-unseen-branch'],
  },
  stress: {
    peers: [],
    targets: [
      { scenario: 'typing-longest-block', atMost: 34 },
      { scenario: 'scroll-blank-frames', atMost: 0 },
      { scenario: 'flat-mount', growth: 12 },
      { scenario: 'flat-check', growth: 2 },
      { scenario: 'mount-100-saved', growth: 12 },
      { scenario: 'change-one-leaf', growth: 2 },
      { scenario: 'check-branch', of: 'espalier-form', growth: 12 },
      { scenario: 'toggle-leaf', of: 'espalier-form', growth: 12 },
    ],
    also: [
      'check-branch',
      'toggle-leaf',
      'scroll-frame-p95',
      'chain-mount',
      'chain-check',
      'heap-after-100-mounts',
    ],
  },
};

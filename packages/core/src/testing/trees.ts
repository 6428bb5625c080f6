import fc from 'fast-check';

export type Id = string | number;

export interface Node {
  id: Id;
  label: string;
  disabled?: boolean;
  unselectable?: boolean;
  hasChildren?: boolean;
  childCount?: number;
  children?: Node[];
}

/** A fixed seed keeps the suite steady. `SEED=7 RUNS=5000 npx vitest run packages/core` searches further. */
export const runs = (usual: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? usual),
  includeErrorInReport: true,
});

export const node = (id: Id, ...children: Node[]): Node => ({
  id,
  label: String(id),
  ...(children.length > 0 && { children }),
});

/** Fruit > [apple, pear]; Veg > [leek]. */
export const sample = () => freeze([node('Fruit', node('apple'), node('pear')), node('Veg', node('leek'))]);

export function freeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

export const flatten = (nodes: readonly Node[] = []): Node[] =>
  nodes.flatMap((it) => [it, ...flatten(it.children)]);

export const leavesOf = (nodes: readonly Node[]) => flatten(nodes).filter((it) => !it.children?.length);

export const idsOf = (nodes: readonly Node[]) => nodes.map(({ id }) => id);

export function pathOf(nodes: readonly Node[], id: Id): Node[] {
  const holder = nodes.find((it) => idsOf(flatten([it])).includes(id));
  return holder ? [holder, ...pathOf(holder.children ?? [], id)] : [];
}

/** The tree on one line, as in `Fruit(apple pear) Veg(leek)`. */
export const outline = (nodes: readonly Node[]): string =>
  nodes.map((it) => (it.children?.length ? `${it.label}(${outline(it.children)})` : it.label)).join(' ');

interface Shown {
  rowCount: number;
  getRow(index: number): { kind: string; id?: Id | undefined } | undefined;
}

/** The ids of the rows, with a status row as its kind in brackets. */
export const shown = (tree: Shown) =>
  Array.from({ length: tree.rowCount }, (_, i) => tree.getRow(i)!.id ?? `[${tree.getRow(i)!.kind}]`);

const IDS: Id[] = [0, '', 1, '1', 'a', 11, 'b', 'null', -1, 'c', 'd', 'e', 'f', 'g'];
const rarely = fc.nat(6).map((n) => n === 6);

export const anyId = fc.constantFrom(...IDS);
export const anyText = fc.constantFrom('', '', 'a', 'b', 'ab', 'c', 'zz');

/** Random trees over one small set of ids, so that two of them overlap. */
export const anyTree = ({ hasLocks = true } = {}) =>
  fc
    .uniqueArray(
      fc.record({
        id: anyId,
        up: fc.nat(4),
        label: fc.constantFrom('a', 'b', 'ab', 'c', 'd', 'e'),
        disabled: rarely,
        unselectable: rarely,
      }),
      { selector: ({ id }) => id, maxLength: IDS.length, size: 'max' },
    )
    .map((rows) => {
      const roots: Node[] = [];
      const made: Node[] = [];
      for (const { id, up, label, disabled, unselectable } of rows) {
        const it = {
          id,
          label,
          ...(hasLocks && disabled && { disabled }),
          ...(hasLocks && unselectable && { unselectable }),
        };
        const parent = up ? made.at(-up) : undefined;
        (parent ? (parent.children ??= []) : roots).push(it);
        made.push(it);
      }
      return freeze(roots);
    });

export const VALUE_MODES = ['leaves', 'all', 'branches', 'exceptions', 'withAncestors'] as const;

export interface Mode {
  selectionMode: 'single' | 'multiple' | 'checkbox';
  valueMode?: (typeof VALUE_MODES)[number];
  cascade?: { down: boolean; up: boolean };
}

export const MODES: Mode[] = [
  ...VALUE_MODES.map((valueMode) => ({ selectionMode: 'checkbox' as const, valueMode })),
  { selectionMode: 'checkbox', cascade: { down: false, up: false } },
  { selectionMode: 'checkbox', cascade: { down: true, up: false } },
  { selectionMode: 'checkbox', cascade: { down: false, up: true } },
  { selectionMode: 'multiple' },
  { selectionMode: 'single' },
];

export type Value = Id | null | Id[] | { include: Id[]; exclude: Id[] };

/** Any value of the right kind, with ids in any order, redundant ids and ids that are not in the tree. */
export function anyValue({ selectionMode, valueMode }: Mode): fc.Arbitrary<Value> {
  const ids = fc.uniqueArray(anyId, { maxLength: 5 });
  if (selectionMode === 'single') return fc.option(anyId);
  if (valueMode !== 'exceptions') return ids;
  return ids.map((all) => ({
    include: all.filter((_, i) => i % 2 === 0),
    exclude: all.filter((_, i) => i % 2 === 1),
  }));
}

export const anyRules = fc.record(
  {
    required: fc.boolean(),
    min: fc.nat(4),
    max: fc.nat(4),
    known: fc.boolean(),
    within: fc.array(fc.record({ id: anyId, min: fc.nat(2), max: fc.nat(2) }), { maxLength: 2 }),
    exclusive: fc.array(fc.uniqueArray(anyId, { minLength: 2, maxLength: 3 }), { maxLength: 2 }),
    requires: fc.array(fc.uniqueArray(anyId, { minLength: 2, maxLength: 2 }), { maxLength: 2 }),
  },
  { requiredKeys: [] },
);

export type Rules = typeof anyRules extends fc.Arbitrary<infer T> ? T : never;

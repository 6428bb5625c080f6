// Whatever has happened to a mounted view, it shows what a fresh mount with the same props and state shows.
import { act, render } from '@testing-library/react';
import { GroupedTable, Tree, TreeTable, useRowGroups, useTreeState } from 'espalier';
import fc from 'fast-check';
import { Activity, startTransition, StrictMode, Suspense, use, useImperativeHandle, useState } from 'react';
import { expect, test } from 'vitest';
import { anyId, anyText, anyTree, flatten, MODES, runs } from '../../../core/src/testing/trees.ts';

const never = new Promise(() => {});
const someIds = fc.array(anyId, { maxLength: 3 });
const anyPlace = fc.oneof(
  ...['before', 'after', 'inside'].map((where) => anyId.map((id) => ({ [where]: id }))),
);
const anySort = fc.array(
  fc.record({ id: fc.constantFrom('label', 'price', 'rank'), direction: fc.constantFrom('asc', 'desc') }),
  { maxLength: 1 },
);

/** What the app's inline functions close over. */
const anyClosure = fc.oneof(
  fc.record({ prices: fc.dictionary(anyId.map(String), fc.constantFrom(1, 2.5, -0.1, 30), { maxKeys: 8 }) }),
  fc.record({ names: fc.dictionary(anyId.map(String), fc.constantFrom('a', 'b', 'zz'), { maxKeys: 4 }) }),
  fc.record({ unit: fc.constantFrom('', 'a', 'b') }),
  fc.record({ hidden: someIds }),
  fc.record({ locked: someIds }),
  fc.record({ tagged: someIds }),
  fc.record({ match: fc.constantFrom('text', 'words') }),
  fc.record({ sign: fc.constantFrom(1, -1) }),
  fc.record({ aggregate: fc.constantFrom('sum', 'max', 'own') }),
  fc.record({ answer: fc.constantFrom('takes', 'clones', 'sorts', 'refuses') }),
);

const call = (name, ...values) => fc.tuple(...values).map((args) => ({ name, args }));
const anyStep = fc.oneof(
  ...['select', 'deselect', 'expand', 'collapse', 'remove'].map((name) => call(name, someIds)),
  ...['selectAll', 'expandAll', 'undo', 'redo'].map((name) => call(name)),
  call('setFilter', fc.oneof(anyText, fc.constantFrom('a b', 'zz a'))),
  call('setSort', anySort),
  call('rename', anyId, fc.constantFrom('a', 'zz')),
  call('move', someIds, anyPlace),
  call(
    'add',
    anyId.map((id) => [{ id, label: 'ab' }]),
    anyPlace,
  ),
  {
    weight: 5,
    arbitrary: fc.record({
      props: anyClosure,
      how: fc.constantFrom('now', 'now', 'transition', 'suspended', 'hidden'),
    }),
  },
  fc.record({ props: fc.record({ data: anyTree() }), how: fc.constantFrom('now', 'suspended', 'hidden') }),
  fc.record({ spliceAt: fc.nat(13) }),
);

function optionsOf({ data, names, hidden, locked, tagged, match, mode, source }) {
  return {
    ...mode,
    data,
    getLabel: (node) => names[node.id] ?? node.label,
    getChildren: (node) => node.children?.filter(({ id }) => !hidden.includes(id)),
    isDisabled: (node) => node.disabled || locked.includes(node.id),
    match,
    getKeywords: (node) => (tagged.includes(node.id) ? ['zz'] : []),
    isSelectable: (node) => !node.unselectable,
    ...(source && {
      loadChildren: async (node) => source[node?.id] ?? [],
      hasChildren: (node) => node.id in source,
    }),
    onError: () => {},
  };
}

function columnsOf({ prices, unit, sign, aggregate }) {
  const price = (node) => prices[node.id];
  return [
    { id: 'label' },
    {
      id: 'price',
      value: price,
      format: (value) => `${value}${unit}`,
      aggregate: aggregate === 'own' ? (values) => sign * values.length : aggregate,
      footer: true,
    },
    { id: 'rank', compare: (a, b) => sign * ((price(a) ?? 0) - (price(b) ?? 0)) },
  ];
}

function Nested({ ref, props, own, View }) {
  const state = useTreeState({ ...optionsOf(props), ...own });
  useImperativeHandle(ref, () => state);
  return (
    <View
      state={state}
      label="Nodes"
      showCount
      showSelectAll
      {...(View === TreeTable && { columns: columnsOf(props) })}
    />
  );
}

function Grouped({ ref, props, own }) {
  const { data, names, prices, locked, sign } = props;
  const groups = useRowGroups({
    rows: flatten(data),
    groupBy: [
      { by: (row) => names[row.id] ?? row.label, order: (a, b) => sign * a.label.localeCompare(b.label) },
      (row) => prices[row.id] > 2,
    ],
    isDisabled: (row) => locked.includes(row.id),
  });
  const state = useTreeState({
    ...groups,
    selectionMode: 'checkbox',
    onError: () => {},
    ...own,
    onDataChange: () => {},
  });
  useImperativeHandle(ref, () => state);
  return <GroupedTable state={state} label="Nodes" columns={columnsOf(props)} showCount showGroupTotals />;
}

const VIEWS = {
  Tree: (props) => <Nested {...props} View={Tree} />,
  TreeTable: (props) => <Nested {...props} View={TreeTable} />,
  GroupedTable: Grouped,
};

function Suspender({ isOn }) {
  return isOn ? use(never) : null;
}

function App({ View, first, isControlled, appRef, treeRef }) {
  const [props, setProps] = useState(first);
  const [value, setValue] = useState(null);
  useImperativeHandle(appRef, () => ({ props, change: (next) => setProps((old) => ({ ...old, ...next })) }));
  const answers = {
    takes: (data) => data,
    clones: structuredClone,
    sorts: (data) => data.sort((a, b) => a.label.localeCompare(b.label)),
  };
  const own = {
    ...(isControlled && { value, onValueChange: (next) => setValue(structuredClone(next)) }),
    onDataChange(edited) {
      const data = answers[props.answer]?.(edited);
      if (data) setProps((old) => ({ ...old, data }));
    },
  };
  return (
    <Suspense>
      <Activity mode={props.isHidden ? 'hidden' : 'visible'}>
        <View ref={treeRef} props={props} own={own} />
      </Activity>
      <Suspender isOn={props.suspends} />
    </Suspense>
  );
}

const SHOWN = [
  'aria-level',
  'aria-expanded',
  'aria-checked',
  'aria-selected',
  'aria-setsize',
  'aria-disabled',
  'data-match',
  'data-mixed',
];
const read = (container) =>
  [
    ...container.querySelectorAll(
      '[data-part=row], [data-part=footer-row], [data-part=count], [data-part=select-all-box]',
    ),
  ].map((it) =>
    [it.textContent, ...SHOWN.map((name) => it.getAttribute(name)), it.hasAttribute('data-checked')].join(
      '|',
    ),
  );

async function check(View, { data, mode, isControlled, isStrict, isLazy, steps }) {
  const handle = { app: { current: null }, tree: { current: null } };
  const source = isLazy
    ? {
        a: [
          { id: 'a1', label: 'b' },
          { id: 'a2', label: 'ab' },
        ],
        b: [{ id: 'b1', label: 'a' }],
      }
    : undefined;
  const first = {
    data: structuredClone(data),
    mode,
    source,
    prices: {},
    names: {},
    unit: '',
    hidden: [],
    locked: [],
    tagged: [],
    sign: 1,
    aggregate: 'sum',
    answer: 'takes',
  };
  const mounted = render(
    <App {...{ View, first, isControlled }} appRef={handle.app} treeRef={handle.tree} />,
    { wrapper: isStrict ? StrictMode : undefined },
  );
  const change = (props) => handle.app.current.change(props);
  const run = (work) => act(async () => void work());

  try {
    for (const { name, args, props: given, how, spliceAt } of steps) {
      const props = structuredClone(given);
      const before = handle.app.current.props;
      // What is loaded is state that a fresh mount cannot be given, so a lazy tree is only browsed and checked.
      if (
        isLazy &&
        (['remove', 'rename', 'move', 'add', 'setSort'].includes(name) ||
          props?.data ||
          props?.hidden ||
          spliceAt !== undefined)
      )
        continue;
      if (name) await run(() => handle.tree.current[name](...structuredClone(args)));
      else if (!props)
        await run(
          () => (flatten(before.data)[spliceAt]?.children?.shift(), change({ data: [...before.data] })),
        );
      else if (how === 'now') await run(() => change(props));
      else if (how === 'transition') await run(() => startTransition(() => change(props)));
      else if (how === 'hidden')
        for (const next of [{ isHidden: true }, props, { isHidden: false }]) await run(() => change(next));
      else {
        // The render with these props is thrown away.
        await run(() => startTransition(() => change({ ...props, suspends: true })));
        await run(() => handle.tree.current.select([]));
        await run(() => change({ ...before, suspends: false }));
      }
    }

    const { value, expanded, filter, sort } = handle.tree.current;
    const fresh = { current: null };
    const second = render(
      <View
        ref={fresh}
        props={handle.app.current.props}
        own={{ value, defaultExpanded: expanded, defaultSort: sort }}
      />,
    );
    try {
      for (const tree of [handle.tree, fresh]) {
        // Both load all, and forget what was opened under the filter.
        if (isLazy)
          for (const work of [() => tree.current.setFilter(''), () => tree.current.expandAll()])
            await run(work);
        await run(() => tree.current.setFilter(filter));
        if (filter) await run(() => tree.current.expandAll());
      }
      expect(read(mounted.container)).toEqual(read(second.container));

      expect([handle.tree.current.rowCount, handle.tree.current.mixedIds]).toEqual([
        fresh.current.rowCount,
        fresh.current.mixedIds,
      ]);

      expect(handle.tree.current.unknownIds.toSorted()).toEqual(fresh.current.unknownIds.toSorted());
    } finally {
      second.unmount();
    }
  } finally {
    mounted.unmount();
  }
}

const anyHistory = fc.record({
  data: anyTree(),
  mode: fc.constantFrom(...MODES),
  isControlled: fc.boolean(),
  isStrict: fc.boolean(),
  isLazy: fc.constantFrom(false, false, true),
  steps: fc.array(anyStep, { minLength: 1, maxLength: 14, size: 'max' }),
});

test.each(Object.keys(VIEWS))(
  '%s shows what a fresh mount shows',
  { timeout: process.env.RUNS ? 0 : undefined },
  async (name) => {
    await fc.assert(
      fc.asyncProperty(anyHistory, (history) => check(VIEWS[name], history)),
      runs(40),
    );
  },
);

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTreeStore } from '../../index.ts';
import * as naive from '../../testing/naive.ts';
import { createSource, loadAll, readTree, turn } from '../../testing/source.ts';
import {
  anyId,
  anyText,
  anyTree,
  anyValue,
  flatten,
  freeze,
  idsOf,
  leavesOf,
  MODES,
  node,
  pathOf,
  runs,
} from '../../testing/trees.ts';

const anyPlace = fc.nat(20);
const anyEdit = fc.record({
  type: fc.constantFrom('add', 'remove', 'rename', 'move', 'move', 'copy'),
  places: fc.array(anyPlace, { minLength: 1, maxLength: 3 }),
  side: fc.constantFrom('before', 'after', 'inside', 'top'),
  anchor: anyPlace,
});
const many = (...actions) => fc.array(fc.oneof(...actions), { maxLength: 10, size: 'max' });
const plain = (nodes = []) =>
  nodes.map(({ id, label, children }) => ({ id, label, children: plain(children) }));

/** Turns a random edit into one on nodes that exist. */
function aim(data, { type, places, side, anchor }, serial) {
  const all = idsOf(flatten(data));
  const to = side === 'top' || !all.length ? { inside: null } : { [side]: all[anchor % all.length] };
  const ids = places.map((place) => all[place % all.length]);
  if (type === 'add' || !all.length)
    return {
      type: 'add',
      nodes: freeze([node(`new${serial}`, { ...node(`inner${serial}`), hasChildren: false })]),
      to,
    };
  if (type === 'remove') return { type, ids };
  return type === 'rename' ? { type, id: ids[0], label: `name${serial}` } : { type, ids, to };
}

function perform(tree, { type, nodes, ids, id, label, to }) {
  if (type === 'rename') tree.rename(id, label);
  else tree[type](nodes ?? ids, to);
}

/** Makes an edit as a server would, on a copy. One that cannot be made changes nothing. */
function replay(data, edit) {
  const top = { children: plain(data) };
  const find = (id) => (id === null ? top : pathOf(top.children, id).at(-1));
  const parentOf = (id) => pathOf(top.children, id).at(-2) ?? top;
  const [side, anchor = null] = Object.entries(edit.to ?? {})[0] ?? [];
  const ids = edit.type === 'move' || edit.type === 'remove' ? edit.ids : [];
  if (![anchor, edit.id ?? null, ...ids].every(find)) return data;
  if (edit.type === 'rename') find(edit.id).label = edit.label;

  const taken = flatten(top.children).filter(
    ({ id }) => pathOf(top.children, id).find((it) => ids.includes(it.id))?.id === id,
  );
  const parent = side === 'inside' ? find(anchor) : parentOf(anchor);
  if (edit.to && flatten(taken).includes(parent)) return data;
  const gap = { id: 'gap', children: [] };
  parent.children.splice(
    side === 'inside' ? Infinity : parent.children.indexOf(find(anchor)) + Number(side === 'after'),
    0,
    gap,
  );
  for (const { id } of taken) parentOf(id).children = parentOf(id).children.filter((it) => it.id !== id);
  parent.children = parent.children.flatMap((it) =>
    it !== gap ? [it] : edit.type === 'move' ? taken : plain(edit.nodes),
  );
  return top.children;
}

const anyData = anyTree({ hasLocks: false });

describe.each(['eager', 'lazy'])('%s data', (kind) => {
  test.each(MODES)('edits, undo and redo agree with a naive copy in %j', async (mode) => {
    const actions = many({ weight: 4, arbitrary: anyEdit }, fc.constantFrom('undo', 'undo', 'redo'));
    const property = fc.asyncProperty(
      anyData,
      anyValue(mode),
      anyText,
      actions,
      async (data, value, filter, steps) => {
        const source = createSource(data, 2);
        let replayed = plain(data);
        let last;
        let given = data;
        const tree = createTreeStore({
          ...mode,
          ...(kind === 'lazy' ? { loadChildren: source.loadChildren } : { data }),
          defaultValue: value,
          defaultExpanded: 'all',
          onDataChange: (next) => tree.setOptions({ data: (given = freeze(next)) }),
          onEdit: (edit) => void (replayed = replay(replayed, (last = JSON.parse(JSON.stringify(edit))))),
          onError: (error) => expect(error.message).toMatch(/into itself|types must match/),
        });
        await loadAll(tree, source);
        const versions = [{ data: plain(data), given, value }];
        let at = 0;

        for (const [serial, step] of steps.entries()) {
          const before = versions[at];
          tree.setOptions({ filter, sort: (a, b) => a.label.localeCompare(b.label) });
          if (typeof step === 'string') {
            tree[step]();
            at = Math.max(0, Math.min(versions.length - 1, at + (step === 'undo' ? -1 : 1)));
          } else {
            const edit = aim(before.data, step, serial);
            perform(tree, edit);
            const next = replay(before.data, edit.type === 'copy' ? { ...edit, nodes: last.nodes } : edit);
            if (JSON.stringify(next) !== JSON.stringify(before.data))
              versions.splice(++at, Infinity, { data: next, given, value: tree.value });

            // A parent that an edit has emptied or filled is no longer the same kind of thing.
            const kept = (nodes) => idsOf(naive.isCascading(mode) ? leavesOf(nodes) : flatten(nodes));
            const stays = (id) =>
              kept(before.data).includes(id) &&
              kept(next).includes(id) &&
              (!mode.cascade?.up || idsOf(leavesOf(next)).includes(id));
            const picks = (nodes, it) => new Set(naive.chosen(nodes, mode, it).filter(stays));
            expect(picks(next, tree.value)).toEqual(picks(before.data, before.value));
            expect(naive.unknownIn(next, tree.value)).toEqual(naive.unknownIn(data, value));
            const touched = [...(edit.ids ?? []), edit.id, ...Object.values(edit.to ?? {})];
            for (const root of kind === 'eager' ? before.given : []) {
              if (!touched.some((id) => pathOf([root], id).length)) expect(given).toContain(root);
            }
          }
          await turn();
          tree.setOptions({ filter: '', sort: [] });
          const now = plain(readTree(tree));
          expect(now).toEqual(versions[at].data);
          expect(replayed).toEqual(now);
          expect(new Set(idsOf(flatten(now))).size).toBe(flatten(now).length);
          expect(given).toEqual(versions[at].given);
          if (kind === 'eager') expect(tree.value).toEqual(versions[at].value);
          else
            expect(naive.chosen(now, mode, tree.value)).toEqual(naive.chosen(now, mode, versions[at].value));
          expect([tree.canUndo, tree.canRedo]).toEqual([at > 0, at < versions.length - 1]);
        }
      },
    );
    await fc.assert(property, runs(40));
  });
});

test.each(MODES)('rejected edits are rolled back in any order in %j', async (mode) => {
  const verdicts = fc.array(fc.tuple(fc.nat(9), fc.boolean()), { minLength: 10, maxLength: 10 });
  const property = fc.asyncProperty(
    anyData,
    anyValue(mode),
    many(anyEdit),
    verdicts,
    anyPlace,
    async (data, value, steps, order, place) => {
      const sent = [];
      const tree = createTreeStore({
        ...mode,
        data,
        defaultValue: value,
        onEdit: (edit) => new Promise((resolve, reject) => sent.push({ edit, resolve, reject })),
        onError() {},
      });
      steps.forEach((step, serial) => perform(tree, aim(readTree(tree), step, serial)));
      const leaves = idsOf(leavesOf(readTree(tree)));
      const clicked = order[0][1] ? leaves[place % leaves.length] : undefined;
      if (clicked !== undefined) tree.select(clicked);

      const waiting = [...sent];
      for (const [which, isSaved] of order.slice(0, sent.length)) {
        const [call] = waiting.splice(which % waiting.length, 1);
        call.isSaved = isSaved;
        call[isSaved ? 'resolve' : 'reject'](new Error('offline'));
        await turn();
      }

      // A neighbour that has left is replaced by the end of its parent.
      const mend = (nodes, edit) => {
        const anchor = edit.to?.before ?? edit.to?.after;
        const path = pathOf(nodes, anchor);
        const isThere = anchor === undefined || (path.length && (path.at(-2)?.id ?? null) === edit.parentId);
        return isThere ? edit : { ...edit, to: { inside: edit.parentId } };
      };
      const saved = sent.filter(({ isSaved }) => isSaved);
      const expected = saved.reduce((nodes, { edit }) => replay(nodes, mend(nodes, edit)), plain(data));
      expect(plain(readTree(tree))).toEqual(expected);
      expect(
        naive
          .unknownIn(expected, tree.value)
          .filter((id) => pathOf(data, id).length || /^(new|inner)/.test(id)),
      ).toEqual([]);
      if (!saved.length && clicked === undefined) expect(tree.value).toEqual(value);
      const wasParent =
        sent.some(({ edit }) => edit.parentId === clicked) ||
        [...data, ...sent.flatMap(({ edit }) => edit.nodes ?? [])].some(
          (root) => pathOf([root], clicked).at(-1)?.children,
        );
      if (idsOf(leavesOf(expected)).includes(clicked) && !wasParent) {
        expect(tree.getCheckState(clicked)).toBe(true);
      }
    },
  );
  await fc.assert(property, runs(60));
});

test.each(MODES.slice(0, 4))('edits load the sources and targets that they need in %j', async (mode) => {
  const property = fc.asyncProperty(
    anyData,
    anyValue(mode),
    many(anyEdit),
    fc.array(anyId),
    async (data, value, steps, open) => {
      const source = createSource(plain(data));
      const tree = createTreeStore({
        ...mode,
        loadChildren: source.loadChildren,
        loadPaths: source.loadPaths,
        defaultValue: value,
        defaultExpanded: open,
        onEdit: (edit) => void (source.data = replay(source.data, edit)),
        onError() {},
      });
      for (const [serial, step] of steps.entries()) {
        const before = { data: source.data, picks: naive.chosen(source.data, mode, tree.value) };
        const edit = aim(source.data, step, serial);
        perform(tree, edit);
        await source.settle(serial);
        if (edit.type !== 'copy') expect(source.data).toEqual(replay(before.data, edit));
        const stays = (id) =>
          [before.data, source.data].every((nodes) => idsOf(leavesOf(nodes)).includes(id));
        expect(new Set(naive.chosen(source.data, mode, tree.value).filter(stays))).toEqual(
          new Set(before.picks.filter(stays)),
        );
      }
      await loadAll(tree, source);
      expect(plain(readTree(tree))).toEqual(source.data);
    },
  );
  await fc.assert(property, runs(60));
});

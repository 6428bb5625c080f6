import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEngine, type Engine } from '../../entries/engine.ts';
import { dropSiteAimedAt } from './aim.ts';
import { pickUp, type Payload } from './payload.ts';
import { dropSiteOf, dropSitesAt, type DropSite } from './drop-sites.ts';
import { nextDropSite } from './steps.ts';
import { carriedAround, destinationOf, judgeFor } from './verdict.ts';
import {
  anyText,
  anyTree,
  flatten,
  idsOf,
  node,
  outline,
  pathOf,
  runs,
  type Node,
} from '../../testing/trees.ts';
import { ALL_FEATURES } from '../../entries/all-features.ts';

const dataOf = ({ store }: Engine) => store.model.index.input.data as Node[];
const shapeOf = (nodes: readonly Node[] = []): unknown[] => nodes.map((it) => [it.id, shapeOf(it.children)]);

const allSpots = ({ store: { model } }: Engine) =>
  Array.from({ length: 2 * model.rows.count + 1 }, (_, stop) => dropSitesAt(model, stop)).flat();

function walk(engine: Engine, payload: Payload, by: 1 | -1): DropSite[] {
  const { model } = engine.store;
  const next = (from: DropSite | number) =>
    nextDropSite(model, from, by, judgeFor(engine, payload, 'move'), ({ parent }) =>
      carriedAround(parent, payload),
    );
  const sites: DropSite[] = [];
  for (let site = next(by > 0 ? 0 : 2 * model.rows.count); site; site = next(site)) sites.push(site);
  return sites;
}

/** A tree with some rows selected, and what a drag from one of its rows carries. */
const anyDrag = fc
  .tuple(anyTree({ hasLocks: false }), fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), anyText)
  .map(([data, picks, filter]) => () => {
    const ids = idsOf(flatten(data));
    const defaultValue = ids.length ? picks.map((pick) => ids[pick % ids.length]!) : [];
    const options = {
      data,
      drag: {},
      defaultExpanded: 'all',
      selectionMode: 'multiple',
      defaultValue,
      filter,
    };
    const engine = createEngine(options as never, false, ALL_FEATURES);
    const { index, rows } = engine.store.model;
    const entry = index.find(defaultValue[0]!);
    return { engine, payload: entry && rows.indexOf(entry) >= 0 ? pickUp(engine, entry) : undefined };
  });

test('a verdict tells what the move would do, and the nodes land at the level of the marker', () => {
  fc.assert(
    fc.property(anyDrag, (make) => {
      const { engine, payload } = make();
      if (!payload) return;
      const before = dataOf(engine);
      for (const site of allSpots(engine)) {
        const verdict = judgeFor(engine, payload, 'move')(site);
        const holders = site.parent.parent ? idsOf(pathOf(before, site.parent.id)) : [];
        expect(verdict === 'refused').toBe(holders.some((id) => payload.ids.has(id)));
        expect(dropSiteOf(engine.store.model, site.to)).toEqual(site);
        if (verdict === 'refused') continue;

        const to = destinationOf(engine, site, payload, 'move');
        expect(payload.ids.has(Object.values(to)[0] as never)).toBe(false);
        const trial = make().engine;
        void trial.editing.move([...payload.ids], to);
        const after = dataOf(trial);
        expect(JSON.stringify(shapeOf(after)) === JSON.stringify(shapeOf(before))).toBe(
          verdict === 'unchanged',
        );
        expect(flatten(after)).toHaveLength(flatten(before).length);
        for (const id of payload.ids) expect(pathOf(after, id)).toHaveLength(site.parent.level + 1);
      }
    }),
    runs(60),
  );
});

test('the arrow keys reach every allowed site, both ways', () => {
  fc.assert(
    fc.property(anyDrag, (make) => {
      const { engine, payload } = make();
      if (!payload) return;
      const isAllowed = (site: DropSite) => judgeFor(engine, payload, 'move')(site) === 'allowed';
      const allowed = allSpots(engine).filter(isAllowed);
      expect(walk(engine, payload, 1).filter(isAllowed)).toEqual(allowed);
      expect(walk(engine, payload, -1).filter(isAllowed).reverse()).toEqual(allowed);
    }),
    runs(100),
  );
});

test('where three branches end, each level can be aimed at', () => {
  const data = [node('a', node('b', node('c'))), node('z')];
  const { model } = createEngine({ data, defaultExpanded: 'all' }, false, ALL_FEATURES).store;
  const aimed = [-3, 1, 2, 3, 9].map(
    (level) => dropSiteAimedAt(model, { row: 2, along: 0.9, level }, () => 'allowed')?.to,
  );
  expect(aimed).toEqual([{ after: 'a' }, { after: 'a' }, { after: 'b' }, { after: 'c' }, { after: 'c' }]);
});

test('a disabled branch gives nothing and takes nothing', () => {
  const data = [{ ...node('locked', node('x')), disabled: true }, node('a')];
  const engine = createEngine({ data, drag: {}, defaultExpanded: 'all' }, false, ALL_FEATURES);
  const { index } = engine.store.model;
  expect(pickUp(engine, index.find('x')!)).toBe(undefined);
  const sites = walk(engine, pickUp(engine, index.find('a')!)!, 1);
  expect(sites.map(({ to }) => to)).toEqual([{ before: 'locked' }]);
  expect(outline(dataOf(engine))).toBe('locked(x) a');
});

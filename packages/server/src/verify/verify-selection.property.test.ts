import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { validateSelection } from '../../../core/src/index.ts';
import { collect, node, sourceKinds } from '../source/testing/sources.ts';
import { countSelection, scopeSource, selectedAmong, selectedLeaves, verifySelection } from '../index.ts';

const valueModes = ['leaves', 'all', 'withAncestors', 'branches', 'exceptions'];
const size = 12;
const anyId = fc.nat(size - 1);
const someIds = (maxLength) => fc.uniqueArray(anyId, { maxLength });
const pair = fc.uniqueArray(anyId, { minLength: 2, maxLength: 2 });

/** Node n has the id n, and an earlier node or none as its parent. */
const anyParents = fc.tuple(...Array.from({ length: size }, (_, id) => fc.integer({ min: -1, max: id - 1 })));
const anyValue = (mode) =>
  mode === 'exceptions' ? fc.record({ include: someIds(4), exclude: someIds(3) }) : someIds(5);
const anyRules = fc.record(
  {
    required: fc.boolean(),
    min: fc.nat(5),
    max: fc.nat(5),
    within: fc.array(fc.record({ id: anyId, min: fc.nat(2), max: fc.nat(3) }), { maxLength: 2 }),
    exclusive: fc.array(pair, { maxLength: 2 }),
    requires: fc.array(pair, { maxLength: 2 }),
  },
  { requiredKeys: [] },
);

/** The meaning of a value, worked out leaf by leaf with the whole tree at hand. */
function model(parents, disabled = []) {
  const all = parents.map((_, id) => id);
  const upFrom = (id) => (id < 0 ? [] : [id, ...upFrom(parents[id])]);
  const build = (parent) =>
    all
      .filter((id) => parents[id] === parent)
      .map((id) => node(id, build(id), { disabled: disabled.includes(id) }));
  const leaves = all.filter((id) => !parents.includes(id));
  const isUnder = (id, tops) => upFrom(id).some((above) => tops.includes(above));

  function granted(value, mode) {
    const { include = value, exclude = [] } = value;
    const isWhole = (id) => !include.some((other) => other !== id && isUnder(other, [id]));
    if (mode === 'withAncestors') return leaves.filter((leaf) => include.includes(leaf));
    return leaves.filter((leaf) => {
      const nearest = upFrom(leaf).find((id) => include.includes(id) || exclude.includes(id));
      if (nearest === undefined || exclude.includes(nearest)) return false;
      return mode === 'branches' || mode === 'exceptions' || isWhole(nearest);
    });
  }

  function broken(rules, on) {
    const count = (id) => on.filter((leaf) => isUnder(leaf, [id])).length;
    const isFull = (id) => leaves.every((leaf) => on.includes(leaf) || !isUnder(leaf, [id]));
    return [
      rules.required && on.length === 0 && 'required',
      on.length < rules.min && 'min',
      on.length > rules.max && 'max',
      ...(rules.within ?? []).flatMap(({ id, min, max }) => [
        count(id) < min && 'within',
        count(id) > max && 'within',
      ]),
      ...(rules.exclusive ?? []).map(([a, b]) => count(a) > 0 && count(b) > 0 && 'exclusive'),
      ...(rules.requires ?? []).map(([a, b]) => count(a) > 0 && !isFull(b) && 'requires'),
    ].filter(Boolean);
  }
  const withAncestors = (on) => all.filter((id) => on.some((leaf) => isUnder(leaf, [id])));
  return { data: build(-1), all, withAncestors, leaves, isUnder, granted, broken };
}

const asText = (value) =>
  Array.isArray(value)
    ? value.map(String)
    : { include: asText(value.include), exclude: asText(value.exclude) };
const streamed = async (options) =>
  (await collect(selectedLeaves(options))).map(({ id }) => id).sort((a, b) => a - b);

/** The least that an app's own source may offer: three methods and no child counts. */
function bare(source) {
  const strip = (nodes) => nodes.map(({ childCount, ...rest }) => rest);
  return {
    search: source.search,
    paths: async (ids) => (await source.paths(ids)).map(strip),
    async children(id, options) {
      const page = await source.children(id, options);
      return page && { ...page, nodes: strip(page.nodes) };
    },
  };
}

describe.each(sourceKinds)('on the $name source', ({ name, open }) => {
  const settings = { seed: 3, numRuns: name === 'memory' ? 400 : 20 };
  let serve, close;
  beforeAll(async () => ({ serve, close } = await open()));
  afterAll(() => close());

  test.each(valueModes)('%s: the issues and the leaves are those of the model', (valueMode) =>
    fc.assert(
      fc.asyncProperty(
        anyParents,
        anyValue(valueMode),
        anyRules,
        fc.boolean(),
        async (parents, value, rules, isBare) => {
          const { data, granted, broken, withAncestors } = model(parents);
          const source = isBare ? bare(await serve(data)) : await serve(data);
          const options = { source, value: asText(value), valueMode };
          const on = granted(value, valueMode);
          const result = await verifySelection({ ...options, rules });

          expect(result.issues.map(({ code }) => code)).toEqual(broken(rules, on));
          expect(granted(result.value, valueMode)).toEqual(on);
          if (valueMode === 'withAncestors')
            expect(new Set(result.value)).toEqual(new Set(withAncestors(on)));
          expect(await streamed(options)).toEqual(on);
          expect(await countSelection(options)).toBe(on.length);
        },
      ),
      settings,
    ),
  );

  test.each([
    ...valueModes.map((valueMode) => ({ valueMode })),
    { selectionMode: 'single' },
    { selectionMode: 'multiple' },
    { cascade: false },
    { cascade: { down: false } },
  ])('%j: the issues are those of the browser', (modes) => {
    // The ids from `size` up are in no tree.
    const ids = fc.uniqueArray(fc.nat(size + 1), { maxLength: 5 });
    const values =
      modes.selectionMode === 'single'
        ? fc.option(fc.nat(size + 1))
        : modes.valueMode === 'exceptions'
          ? fc.record({ include: ids, exclude: someIds(3) })
          : ids;
    function essenceOf(issue) {
      // `max` lists the value's ids, and the server has tidied the value by then.
      if (issue.code === 'max') return issue.message;
      // The server's `known` names the ambiguous branches, which the browser does in a notice.
      return issue.code === 'known' ? { ...issue, message: '' } : issue;
    }
    const comparable = (issues) => issues.map((issue) => JSON.stringify(essenceOf(issue))).sort();
    return fc.assert(
      fc.asyncProperty(anyParents, values, anyRules, async (parents, value, rules) => {
        const { data } = model(parents);
        const { issues } = await verifySelection({ source: await serve(data), value, rules, ...modes });
        const inBrowser = validateSelection({ data, value, rules: { ...rules, known: true }, ...modes });
        expect(comparable(issues)).toEqual(comparable(inBrowser));
      }),
      settings,
    );
  });

  test.each(valueModes)('%s: a scope covers nothing that the whole tree does not', (valueMode) => {
    const anyCase = fc.record({
      parents: anyParents,
      value: anyValue(valueMode),
      roots: fc.oneof(fc.constant('all'), someIds(3)),
      hidden: someIds(3),
      ids: someIds(2),
      isBare: fc.boolean(),
    });
    return fc.assert(
      fc.asyncProperty(anyCase, async ({ parents, value, roots, hidden, ids, isBare }) => {
        const { data, all } = model(parents);
        const whole = isBare ? bare(await serve(data)) : await serve(data);
        const scoped = { source: scopeSource(whole, { roots, hidden }), value, valueMode };
        const inWhole = await selectedAmong({ ...scoped, source: whole, ids: all });
        const inScope = await selectedAmong({ ...scoped, ids: all });
        expect(inWhole).toEqual(expect.arrayContaining([...inScope, ...(await streamed(scoped))]));
        // Asked about a few nodes, it may answer from their paths alone.
        expect(await selectedAmong({ ...scoped, ids })).toEqual(ids.filter((id) => inScope.includes(id)));
      }),
      settings,
    );
  });

  test.each(valueModes)('%s: no value changes a disabled leaf or grants a hidden one', (valueMode) => {
    const anyCase = fc.record({
      parents: anyParents,
      value: anyValue(valueMode),
      previous: anyValue(valueMode),
      disabled: someIds(3),
      hidden: someIds(2),
      isBare: fc.boolean(),
    });
    return fc.assert(
      fc.asyncProperty(anyCase, async ({ parents, disabled, hidden, isBare, ...values }) => {
        const { data, leaves, isUnder, granted } = model(parents, disabled);
        const inSight = (ids) =>
          Array.isArray(ids)
            ? ids.filter((id) => !isUnder(id, hidden))
            : { include: inSight(ids.include), exclude: inSight(ids.exclude) };
        const [value, previous] = [inSight(values.value), inSight(values.previous)];
        const whole = isBare ? bare(await serve(data)) : await serve(data);
        const options = { source: scopeSource(whole, { roots: 'all', hidden }), valueMode };
        const expected = inSight(leaves).filter((leaf) =>
          granted(isUnder(leaf, disabled) ? previous : value, valueMode).includes(leaf),
        );
        const rules = { min: expected.length, max: expected.length };
        const result = await verifySelection({ ...options, value, previous, rules });

        // Read against the whole tree, as another part of the app might.
        expect(granted(result.value, valueMode)).toEqual(expected);
        expect(
          result.issues.filter(
            ({ code, ids }) => code !== 'disabled' || ids.some((id) => !isUnder(id, disabled)),
          ),
        ).toEqual([]);
        expect(await streamed({ ...options, value, previous })).toEqual(expected);

        const again = await verifySelection({ ...options, value: result.value, previous: result.value });
        expect([again.ok, again.adjustedIds, granted(again.value, valueMode)]).toEqual([true, [], expected]);
      }),
      settings,
    );
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTreeStore } from '../../entries/tree-store.ts';
import { internalsOf } from '../../entries/snapshot.ts';
import { listChips } from './chips.ts';
import { anyId, anyTree, anyValue, leavesOf, pathOf, runs, VALUE_MODES } from '../../testing/trees.ts';

const chipsOf = (tree, max = Infinity) => listChips(internalsOf(tree.getSnapshot()).model, max);

test.each(VALUE_MODES)('the chips of a %s value tell exactly which leaves are checked', (valueMode) => {
  const mode = { selectionMode: 'checkbox', valueMode };
  const clicks = fc.array(fc.tuple(anyId, fc.boolean()), { maxLength: 4 });

  fc.assert(
    fc.property(anyTree(), anyValue(mode), clicks, fc.nat(3), (data, defaultValue, clicks, max) => {
      const isSelectable = (node) => !node.unselectable;
      const tree = createTreeStore({ ...mode, data, defaultValue, isSelectable, onError: () => undefined });
      for (const [id, on] of clicks) (on ? tree.select : tree.deselect)(id);

      const { chips, total } = chipsOf(tree);
      expect(total).toBe(chips.length);
      expect(chipsOf(tree, max)).toEqual({ chips: chips.slice(0, max), total });
      // Exceptions that are only counted cannot be read back.
      fc.pre(chips.every(({ exceptions, exceptionCount }) => exceptions.length === exceptionCount));

      const said = new Map(
        chips.flatMap(({ id, exceptions }) => [[id, true], ...exceptions.map((it) => [it.id, false])]),
      );
      for (const { id } of leavesOf(data)) {
        const nearest = pathOf(data, id).findLast((node) => said.has(node.id));
        expect(said.get(nearest?.id) ?? false).toBe(tree.getCheckState(id));
      }
      for (const { id, path } of chips) {
        expect(path).toEqual(pathOf(data, id));
        const parent = path.at(-2);
        if (parent && isSelectable(parent)) expect(tree.getCheckState(parent.id)).not.toBe(true);
      }
    }),
    runs(300),
  );
});

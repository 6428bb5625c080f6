import { act, renderHook } from '@testing-library/react';
import { useTreeField, useTreeMatrixField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { expect, test } from 'vitest';
import { sample } from '../../core/src/testing/trees.ts';

const options = { name: 'menus', data: sample(), valueMode: 'withAncestors' };
const checks = [{ id: 'read' }];

function mount(useField, menus) {
  return renderHook(() => {
    const form = useForm({ defaultValues: { menus } });
    return { form, field: useField({ ...options, control: form.control }) };
  }).result;
}

const useMatrixField = (given) => useTreeMatrixField({ ...given, checks });
const useSingleField = (given) => useTreeField({ ...given, selectionMode: 'single' });

function useEditableField(given) {
  const [data, setData] = useState(given.data);
  return useTreeField({ ...given, data, onDataChange: setData });
}

// Back ends differ in the order of the ids, and in whether every parent is among them.
const SAVED = [[['pear', 'Fruit']], [['pear']], [['Veg', 'Fruit', 'pear']]];

test.each(SAVED)("checking and unchecking leaves a 'withAncestors' field with %j clean", async (saved) => {
  const tree = mount(useTreeField, saved);
  const matrix = mount(useMatrixField, { read: saved });
  for (const mounted of [tree, matrix]) {
    await act(async () => mounted.current.field.select('leek'));
    expect(mounted.current.field.fieldState.isDirty).toBe(true);
    await act(async () => mounted.current.field.deselect('leek'));
    expect(mounted.current.field.fieldState.isDirty).toBe(false);
  }
  expect(tree.current.form.getValues('menus')).toEqual(saved);
});

test('moving a checked leaf stores its new ancestors', async () => {
  const tree = mount(useEditableField, ['Fruit', 'pear']);
  await act(async () => tree.current.field.move(['pear'], { inside: 'Veg' }));
  expect(tree.current.form.getValues('menus')).toEqual(['Veg', 'pear']);
});

test("picking and clearing leaves a single field with the default '' clean", async () => {
  const tree = mount(useSingleField, '');
  await act(async () => tree.current.field.select('leek'));
  await act(async () => tree.current.field.clear());
  expect([tree.current.form.getValues('menus'), tree.current.field.fieldState.isDirty]).toEqual(['', false]);
});

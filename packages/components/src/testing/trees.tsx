import { screen } from '@testing-library/react';

export const produce = [
  {
    id: 'Fruit',
    label: 'Fruit',
    children: [
      { id: 'apple', label: 'apple' },
      { id: 'pear', label: 'pear' },
    ],
  },
  { id: 'Veg', label: 'Veg', children: [{ id: 'leek', label: 'leek' }] },
];

/** A flat list whose labels are "Row 0", "Row 1" and so on. */
export const listOf = (count: number) =>
  Array.from({ length: count }, (_, id) => ({ id, label: `Row ${id}` }));

export const row = (name: string) => screen.getByRole('treeitem', { name });

export const rowNames = () =>
  screen.queryAllByRole('treeitem').map((it) => it.getAttribute('aria-label') ?? it.textContent.trim());

export const partOf = (within: Element, part: string) =>
  within.querySelector<HTMLElement>(`[data-part="${part}"]`)!;

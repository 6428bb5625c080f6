// What "Show code" prints in place of naics.ts, so that a pasted story needs no data package.

export interface Industry {
  id: string;
  label: string;
  children?: Industry[];
}

/** A few of the 2,196 NAICS industries that the story shows. */
export const industries: Industry[] = [
  {
    id: '11',
    label: 'Agriculture, Forestry, Fishing and Hunting',
    children: [
      {
        id: '111',
        label: 'Crop Production',
        children: [
          { id: '111331', label: 'Apple Orchards' },
          { id: '111332', label: 'Grape Vineyards' },
        ],
      },
    ],
  },
  { id: '22', label: 'Utilities', children: [{ id: '2212', label: 'Natural Gas Distribution' }] },
  { id: '23', label: 'Construction', children: [{ id: '236', label: 'Construction of Buildings' }] },
];

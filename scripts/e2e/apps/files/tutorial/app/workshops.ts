export interface Workshop {
  id: string;
  label: string;
  children?: Workshop[];
}

export const workshops: Workshop[] = [
  {
    id: 'fruit',
    label: 'Fruit',
    children: [
      { id: 'pruning', label: 'Pruning' },
      { id: 'grafting', label: 'Grafting' },
    ],
  },
  {
    id: 'vegetables',
    label: 'Vegetables',
    children: [
      { id: 'sowing', label: 'Sowing' },
      { id: 'compost', label: 'Compost' },
    ],
  },
];

export const rules = { required: 'Pick a workshop.', max: { value: 3, message: 'Pick three at most.' } };

import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { loadCities } from './cities.ts';
import { DeliveryForm } from './delivery-form.tsx';

export default {
  title: 'Examples/Cities by region',
  tags: ['!autodocs'],
} satisfies Meta;

/** All 171,075 cities, grouped by country and region, as one validated field. */
export const Form: StoryObj = {
  name: 'Cities by region',
  loaders: [async () => ({ cities: await loadCities() })],
  render: (_args, { loaded }) => <DeliveryForm cities={loaded.cities} />,
  async play({ canvas }) {
    await expect(canvas.getByText('171,075 cities')).toBeVisible();
  },
};

import type { Meta, StoryObj } from '@storybook/react-vite';
import { CityPicker } from './city-picker.tsx';
import source from './city-picker.tsx?raw';

export default {
  title: 'Examples/City picker',
  component: CityPicker,
  tags: ['!autodocs'],
  parameters: { docs: { source: { code: source } } },
} satisfies Meta;

/** A field over 171,075 cities that stay on the server, which checks the pick and counts it. */
export const Form: StoryObj = { name: 'City picker' };

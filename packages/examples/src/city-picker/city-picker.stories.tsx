import type { Meta, StoryObj } from '@storybook/react-vite';
import { CityPicker } from './city-picker.tsx';
import { TourPicker } from './tour-picker.tsx';

export default {
  title: 'Examples/City picker',
  component: CityPicker,
  tags: ['!autodocs'],
} satisfies Meta;

/** A field over 171,075 cities that stay on the server, which checks the pick and counts it. */
export const Form: StoryObj = { name: 'City picker' };

/** A few of the same cities, in the order of picking: with a limit, pasting, and places of the user's own. */
export const Tour: StoryObj = {
  render: () => <TourPicker />,
};

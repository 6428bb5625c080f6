import type { Meta, StoryObj } from '@storybook/react-vite';
import { IndustryForm } from './industry-form.tsx';

export default {
  title: 'Examples/Industry form',
  component: IndustryForm,
} satisfies Meta;

/** All 2,196 NAICS industries as one validated field. */
export const Form: StoryObj = { name: 'Industry form' };

/** With `maxSelected`, the boxes that would pass the limit are unavailable. */
export const Limited: StoryObj = { name: 'With a hard limit', args: { maxSelected: 5 } };

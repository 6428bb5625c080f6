import type { Meta, StoryObj } from '@storybook/react-vite';
import { LiteIndustryForm } from './lite-industry-form.tsx';

export default {
  title: 'Examples/Native form',
  component: LiteIndustryForm,
} satisfies Meta;

/** The NAICS industries in a plain form, on `espalier/lite`. */
export const Form: StoryObj = { name: 'Native form' };

import type { Meta, StoryObj } from '@storybook/react-vite';
import { CatalogueEditor } from './catalogue-editor.tsx';

export default {
  title: 'Examples/Catalogue editor',
  component: CatalogueEditor,
  tags: ['!autodocs'],
} satisfies Meta;

/** Build a tree of your own from the NAICS industries, by mouse, keyboard or touch. */
export const Editor: StoryObj = { name: 'Catalogue editor' };

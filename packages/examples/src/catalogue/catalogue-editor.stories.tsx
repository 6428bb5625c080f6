import type { Meta, StoryObj } from '@storybook/react-vite';
import { CatalogueEditor } from './catalogue-editor.tsx';
import source from './catalogue-editor.tsx?raw';

export default {
  title: 'Examples/Catalogue editor',
  component: CatalogueEditor,
  tags: ['!autodocs'],
  parameters: { docs: { source: { code: source } } },
} satisfies Meta;

/** Build a tree of your own from the NAICS industries, by mouse, keyboard or touch. */
export const Editor: StoryObj = { name: 'Catalogue editor' };

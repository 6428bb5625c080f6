import type { Decorator, Preview } from '@storybook/react-vite';
import { useLayoutEffect, type ReactNode } from 'react';
import 'espalier/styles.css';
import './page.css';

function Page({ theme, direction, children }: { theme: string; direction: string; children: ReactNode }) {
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme;
    document.documentElement.dir = direction;
  }, [theme, direction]);
  return children;
}

const withPage: Decorator = (Story, { globals }) => (
  <Page theme={globals.theme} direction={globals.direction}>
    <Story />
  </Page>
);

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withPage],
  initialGlobals: { theme: 'light', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Writing direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'arrowrightalt' },
          { value: 'rtl', title: 'Right to left', icon: 'arrowleftalt' },
        ],
      },
    },
  },
  parameters: {
    a11y: { test: 'error' },
    controls: { expanded: true },
    docs: { codePanel: true, toc: true },
    options: { storySort: { order: ['Examples', ['Industry form', '*'], 'Components', '*'] } },
  },
};

export default preview;

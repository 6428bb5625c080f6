import type { Preview, StoryContext } from '@storybook/react-vite';
import 'espalier/styles.css';
import './page.css';

function applyGlobals({ globals, canvasElement }: StoryContext) {
  // A docs page holds many stories, and one that is dark or right-to-left must not turn the others.
  const page = canvasElement.closest<HTMLElement>('.docs-story') ?? document.documentElement;
  page.style.colorScheme = globals.theme;
  page.dir = globals.direction;
}

/** A component's JSDoc, with its example as a code block. */
function describe(component?: { __docgenInfo?: { description?: string } }) {
  return component?.__docgenInfo?.description?.replace(/@example\s*([^]*)/, (_tag, code: string) =>
    code.startsWith('```') ? code : `\n\`\`\`tsx\n${code}\n\`\`\``,
  );
}

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [
    (story, context) => {
      applyGlobals(context);
      return story();
    },
  ],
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
    docs: { codePanel: true, toc: true, extractComponentDescription: describe },
    options: { storySort: { order: ['Examples', ['Industry form', '*'], 'Components', '*'] } },
  },
};

export default preview;

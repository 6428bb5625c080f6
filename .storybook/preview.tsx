import type { Decorator, Preview, StoryContext } from '@storybook/react-vite';
import { EspalierProvider } from 'espalier';
import { ar, de, en, es, fr, zh } from 'espalier/locales';
import 'espalier/styles.css';
import './page.css';

const languages = { en, de, es, fr, zh, ar };

const directionOf = ({ locale, direction }: StoryContext['globals']) => (locale === 'ar' ? 'rtl' : direction);

const withLanguage: Decorator = (Story, { globals }) => (
  <EspalierProvider messages={languages[globals.locale as keyof typeof languages]} dir={directionOf(globals)}>
    <Story />
  </EspalierProvider>
);

function applyGlobals({ globals, canvasElement }: StoryContext) {
  // A docs page holds many stories, and one that is dark or right-to-left must not turn the others.
  const page = canvasElement.closest<HTMLElement>('.docs-story') ?? document.documentElement;
  page.style.colorScheme = globals.theme;
  page.dir = directionOf(globals);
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
    withLanguage,
    (story, context) => {
      applyGlobals(context);
      return story();
    },
  ],
  initialGlobals: { theme: 'light', direction: 'ltr', locale: 'en' },
  globalTypes: {
    locale: {
      description: "Language of the kit's own strings",
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: Object.keys(languages).map((value) => ({
          value,
          title: new Intl.DisplayNames(value, { type: 'language' }).of(value),
        })),
      },
    },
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

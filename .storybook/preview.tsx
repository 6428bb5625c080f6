import type { Decorator, Preview, StoryContext } from '@storybook/react-vite';
import { EspalierProvider } from 'espalier';
import { ar, de, en, es, fr, zh } from 'espalier/locales';
import 'espalier/styles.css';
import { lazy, Suspense } from 'react';
import { emitTransformCode } from 'storybook/preview-api';
import { fillSource } from '../scripts/stories/fill-source.mjs';
import { addProps } from './docs/arg-types.ts';
import './page.css';

const ComponentPage = lazy(async () => ({
  default: (await import('./docs/reference-page.tsx')).ComponentPage,
}));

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

const sourceOf = (_: string, { parameters, args }: Pick<StoryContext, 'parameters' | 'args'>) =>
  parameters.pasteable ? fillSource(parameters.pasteable, args) : '';

/** Sends the source to the Code panel, again after each change of a control. */
const withSource: Decorator = (story, context) => {
  void emitTransformCode(sourceOf('', context), context);
  return story();
};

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [
    withLanguage,
    withSource,
    (story, context) => {
      applyGlobals(context);
      return story();
    },
  ],
  argTypesEnhancers: [addProps],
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
    docs: {
      codePanel: true,
      toc: true,
      page: () => (
        <Suspense>
          <ComponentPage />
        </Suspense>
      ),
      source: { type: 'code', language: 'tsx', transform: sourceOf },
    },
    options: {
      storySort: {
        order: [
          'Getting started',
          'Examples',
          [
            'Industry form',
            'Native form',
            'City picker',
            'Permission editor',
            'Permission matrix',
            'Catalogue editor',
            'File explorer',
            'Budget sheet',
            '*',
          ],
          'Components',
          [
            'Tree',
            'TreeField',
            'TreeSelect',
            'TreeSelectField',
            'TreeTable',
            'GroupedTable',
            'Editing',
            'Breadcrumbs',
            'TreeOutline',
            'ViewStateField',
            '*',
          ],
          'Manual',
          'Hooks',
          'Types',
          '*',
        ],
      },
    },
  },
};

export default preview;

import { createContext, useContext } from 'react';
import {
  createTranslate,
  treeMessages,
  type MessageKey,
  type Messages,
  type Strings,
  type Translate,
} from '../../../core/src/interface/messages.ts';

/** The language settings of the nearest provider. */
export interface Language {
  /** Its messages, with its locale. */
  messages: Messages;
  /** The direction that it has set. Without one, the page decides. */
  dir: 'ltr' | 'rtl' | undefined;
}

type TreeKey = keyof typeof treeMessages;

/** What `useLocale` returns. */
export interface Locale<Key extends MessageKey = never> extends Language {
  /** Gives the text of a built-in string, with its placeholders filled. */
  t: Translate<Key | TreeKey>;
}

export const LocaleContext = /* @__PURE__ */ createContext<Language>({ messages: {}, dir: undefined });

/** Every row asks for its strings, so they are bound once for each language and part. */
const bound = /* @__PURE__ */ new WeakMap<Language, Map<unknown, Locale<MessageKey>>>();

/** `useLocale`, for code that runs outside a render. */
export function bindStrings<Key extends MessageKey>(language: Language, english?: Strings<Key>): Locale<Key> {
  let byPart = bound.get(language);
  if (!byPart) {
    byPart = new Map();
    bound.set(language, byPart);
  }
  let locale = byPart.get(english);
  if (!locale) {
    const strings = { ...treeMessages, ...english } as Strings<MessageKey>;
    locale = { ...language, t: createTranslate(strings, language.messages) };
    byPart.set(english, locale);
  }
  return locale;
}

/**
 * Gives markup of your own the strings and the direction of the nearest `EspalierProvider`. `t` knows the strings of
 * a plain tree. For others, pass a constant with their English texts, such as `en` from `espalier/locales`.
 *
 * @example
 * ```tsx
 * const { t, dir } = useLocale();
 * return <span dir={dir}>{t('selectedCount', { count: 3 })}</span>;
 * ```
 */
export function useLocale<Key extends MessageKey = never>(english?: Strings<Key>): Locale<Key> {
  return bindStrings(useContext(LocaleContext), english);
}

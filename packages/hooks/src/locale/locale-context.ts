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

/** The language settings, and the strings that a component may show. */
export interface Locale<Key extends MessageKey = never> extends Language {
  t: Translate<Key | TreeKey>;
}

export const LocaleContext = /* @__PURE__ */ createContext<Language>({ messages: {}, dir: undefined });

/** Every row asks for its strings, so they are bound once for each language and part. */
const bound = /* @__PURE__ */ new WeakMap<Language, Map<unknown, Locale<MessageKey>>>();

/** `useLocale`, for code that runs outside a render. */
export function bindStrings<Key extends MessageKey>(language: Language, english?: Strings<Key>): Locale<Key> {
  const parts = bound.get(language) ?? new Map<unknown, Locale<MessageKey>>();
  if (!parts.has(english)) {
    const t = createTranslate({ ...treeMessages, ...english } as Strings<MessageKey>, language.messages);
    bound.set(language, parts.set(english, { ...language, t }));
  }
  return parts.get(english)!;
}

/** Reads the language settings. `english` is a constant with the strings needed besides those of every tree. */
export function useLocale<Key extends MessageKey = never>(english?: Strings<Key>): Locale<Key> {
  return bindStrings(useContext(LocaleContext), english);
}

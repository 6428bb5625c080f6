import { createContext, useContext } from 'react';
import { createTranslate, type Messages, type Translate } from '../../../core/src/messages/translate.ts';

/** The language settings in force. */
export interface Locale {
  /** The messages of the nearest provider, with its locale. */
  messages: Messages;
  /** The direction that a provider has set. Without one, the page decides. */
  dir: 'ltr' | 'rtl' | undefined;
  /** Gives the text of a built-in string. */
  t: Translate;
}

export const LocaleContext = /* @__PURE__ */ createContext<Locale>({
  messages: {},
  dir: undefined,
  t: /* @__PURE__ */ createTranslate(),
});

/** Reads the language settings, for views with their own markup. */
export function useLocale(): Locale {
  return useContext(LocaleContext);
}

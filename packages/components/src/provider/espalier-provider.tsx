import { useContext, useEffect, useMemo, type ReactNode } from 'react';
import type { Messages } from '../../../core/src/interface/messages.ts';
import { LocaleContext, type Language } from '../../../hooks/src/interface/view.ts';
import { directionOf } from './direction.ts';

/** The props of {@link EspalierProvider}. */
export interface EspalierProviderProps {
  /**
   * A BCP 47 tag such as `de-CH`, for numbers, lists and plurals.
   * @default the locale of `messages`
   */
  locale?: string;
  /**
   * The direction of the text.
   * @default the direction of this provider's locale or, if it has none, that of the provider above
   */
  dir?: 'ltr' | 'rtl';
  /** Strings to replace. The rest come from the provider above, then from English. May be inline. */
  messages?: Messages;
  /** The part of the app that takes these settings. */
  children?: ReactNode;
}

/**
 * Sets the language of every Espalier component below it. It renders no element, and providers nest.
 *
 * @example
 * ```tsx
 * <EspalierProvider locale="de" messages={{ loading: 'Wird geladen…' }}>
 *   <App />
 * </EspalierProvider>
 * ```
 */
export function EspalierProvider({ locale, dir, messages, children }: EspalierProviderProps) {
  const outer = useContext(LocaleContext);
  const tag = locale ?? messages?.locale;
  const tagDir = useMemo(() => (tag === undefined ? undefined : directionOf(tag)), [tag]);
  const isInvalid = tag !== undefined && !tagDir;

  // A locale often comes from a header or a profile, so a bad one is reported and must not take the page down.
  useEffect(() => {
    if (!isInvalid) return;
    console.error(
      new RangeError(
        `EspalierProvider: ${JSON.stringify(tag)} is not a valid locale, so it is ignored. ` +
          'Use one BCP 47 language tag, with hyphens, such as "en-US".',
      ),
    );
  }, [isInvalid, tag]);

  // Messages are plain JSON. As text they compare by content, and keys set to undefined drop out.
  const json = JSON.stringify({ ...messages, locale: isInvalid ? undefined : tag });
  const value = useMemo((): Language => {
    const merged = { ...outer.messages, ...(JSON.parse(json) as Messages) };
    return { messages: merged, dir: dir ?? tagDir ?? outer.dir };
  }, [outer, json, dir, tagDir]);

  return <LocaleContext.Provider value={value}>{children}</LocaleContext.Provider>;
}

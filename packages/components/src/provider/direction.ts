const rightToLeftScript = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/**
 * The direction in which a locale is written, or `undefined` if it is not a language tag.
 * It goes by script because `getTextInfo` is missing from some engines, and server and browser must agree.
 */
export function directionOf(locale: string): 'ltr' | 'rtl' | undefined {
  try {
    return rightToLeftScript.test(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    return undefined;
  }
}

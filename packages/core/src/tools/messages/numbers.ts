/** The format that was used last. No more are kept, since a server may be asked for any number of locales. */
let last: { locale: string; format: Intl.NumberFormat } | undefined;

/** Writes a number in the way of a locale. */
export function formatNumber(value: number | bigint, locale = 'en'): string {
  // A page's first `Intl.NumberFormat` takes some 30 ms to make, and an English count needs none.
  const isPlain = locale === 'en' && Number.isSafeInteger(value) && !Object.is(value, -0);
  if (isPlain) return String(value).replace(/\B(?=(?:\d{3})+$)/g, ',');
  if (last?.locale !== locale) last = { locale, format: new Intl.NumberFormat(locale) };
  return last.format.format(value);
}

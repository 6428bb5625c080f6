const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** Writes a number in the way of a locale. */
export function formatNumber(value: number, locale = 'en'): string {
  // A page's first `Intl.NumberFormat` takes some 30 ms to make, and an English count needs none.
  if (locale === 'en' && Number.isSafeInteger(value)) return String(value).replace(/\B(?=(?:\d{3})+$)/g, ',');
  if (!formats.has(locale)) formats.set(locale, new Intl.NumberFormat(locale));
  return formats.get(locale)!.format(value);
}

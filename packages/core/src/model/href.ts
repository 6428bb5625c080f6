const RUNS_CODE = /^(?:javascript|vbscript|data):/i;

/** The address, unless following it would run code. */
export function safeHref(href: string | null | undefined): string | undefined {
  if (href == null) return undefined;
  // Browsers skip control characters and spaces when they read the scheme.
  const text = String(href);
  return RUNS_CODE.test(text.replace(/[\0- ]/g, '')) ? undefined : text;
}

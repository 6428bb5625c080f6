/** A selection as a form sent it. Nothing about it is checked yet, and its ids are text. */
export type SubmittedSelection<TEntry = string> = TEntry[] | { include: TEntry[]; exclude: TEntry[] };

/**
 * Reads the tree field `name` from a submit, in any selection mode and value mode. It takes `FormData`,
 * `URLSearchParams`, or the object that a framework has parsed from a form or from JSON.
 * Pass the result to `verifySelection`, which gives the value its proper shape and its ids their types.
 *
 * @example
 * const value = readSelection(await request.formData(), 'places');
 */
export function readSelection<TEntry>(
  formData: { getAll(name: string): TEntry[] },
  name: string,
): SubmittedSelection<TEntry>;
export function readSelection(body: unknown, name: string): SubmittedSelection<unknown>;
export function readSelection(body: unknown, name: string): SubmittedSelection<unknown> {
  // Reading no body as an empty value would clear what the user has saved.
  if (typeof body !== 'object' || body === null) {
    throw new TypeError(
      `readSelection got ${typeof body === 'string' ? 'text' : String(body)} as the body. Pass FormData or a parsed body: in Express, add express.urlencoded() or express.json().`,
    );
  }
  const { getAll } = body as { getAll?: unknown };
  const read = (field: string): unknown[] =>
    typeof getAll === 'function' ? getAll.call(body, field) : [fieldOf(body, field) ?? []].flat();

  const whole = typeof getAll === 'function' ? undefined : fieldOf(body, name);
  const isNested = typeof whole === 'object' && whole !== null && !Array.isArray(whole);
  const listed = isNested ? [] : read(name);
  const include = read(`${name}.include`);
  const exclude = read(`${name}.exclude`);
  // Other keys stay, so that a misspelt `exclude` is refused as malformed and not taken for an empty one.
  if (isNested) return { ...whole, include, exclude };
  return include.length + exclude.length > 0 ? { include: [...listed, ...include], exclude } : listed;
}

/** The field `a.b`, whether a parser has kept that name whole or has nested it. */
function fieldOf(body: unknown, name: string): unknown {
  const own = (from: unknown, key: string) =>
    Object.hasOwn(Object(from), key) ? (from as Record<string, unknown>)[key] : undefined;
  return own(body, name) ?? name.split('.').reduce(own, body);
}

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
  const isForm = hasGetAll(body);
  const read = (field: string) => (isForm ? body.getAll(field) : asList(fieldOf(body, field)));
  const include = read(`${name}.include`);
  const exclude = read(`${name}.exclude`);

  const whole = isForm ? undefined : fieldOf(body, name);
  // Other keys stay, so that a misspelt `exclude` is refused as malformed and not taken for an empty one.
  if (isRecord(whole)) return { ...whole, include, exclude };
  const listed = read(name);
  if (include.length === 0 && exclude.length === 0) return listed;
  return { include: [...listed, ...include], exclude };
}

function hasGetAll(body: object): body is { getAll(name: string): unknown[] } {
  return 'getAll' in body && typeof body.getAll === 'function';
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A parser gives a field that was sent once as it is, and one that was repeated as a list. */
function asList(field: unknown): unknown[] {
  return field == null ? [] : [field].flat();
}

/** The field `a.b`, whether a parser has kept that name whole or has nested it. */
function fieldOf(body: unknown, name: string): unknown {
  return ownField(body, name) ?? name.split('.').reduce(ownField, body);
}

function ownField(from: unknown, key: string): unknown {
  return Object.hasOwn(Object(from), key) ? (from as Record<string, unknown>)[key] : undefined;
}

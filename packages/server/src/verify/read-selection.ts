/** A selection as a form sent it. Nothing about it is checked yet, and its ids are text. */
export type SubmittedSelection<TEntry = string> = TEntry[] | { include: TEntry[]; exclude: TEntry[] };

/**
 * Reads the tree field `name` from a native submit, in any selection mode and value mode.
 * Pass the result to `verifySelection`, which gives the value its proper shape and its ids their types.
 *
 * @example
 * const value = readSelection(await request.formData(), 'places');
 */
export function readSelection<TEntry>(
  formData: { getAll(name: string): TEntry[] },
  name: string,
): SubmittedSelection<TEntry> {
  const listed = formData.getAll(name);
  const include = formData.getAll(`${name}.include`);
  const exclude = formData.getAll(`${name}.exclude`);
  return include.length + exclude.length > 0 ? { include: [...listed, ...include], exclude } : listed;
}

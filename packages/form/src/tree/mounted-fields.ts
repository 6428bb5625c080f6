import { get, type Control, type FieldValues } from 'react-hook-form';
import { checkOf, type Check } from './validators.ts';

interface Registered {
  name?: unknown;
  ref?: unknown;
  validate?: unknown;
  mount?: boolean;
  disabled?: boolean;
}

interface TreeFieldEntry {
  name: string;
  ref: unknown;
  check: Check;
}

/** One item for each mounted tree field. */
const mounted = /* @__PURE__ */ new Set<{ control: Control }>();

/** Lets a resolver find this form by its values. Returns the function that ends this. */
export function announceForm(control: Control): () => void {
  const item = { control };
  mounted.add(item);
  return () => void mounted.delete(item);
}

/** The tree fields at or below something that holds fields by path, each with its registered options. */
function treeFieldsIn(field: Registered | undefined): TreeFieldEntry[] {
  if (typeof field !== 'object' || field === null) return [];
  if (typeof field.name !== 'string') return Object.values(field).flatMap(treeFieldsIn);
  const check = field.mount === false || field.disabled ? undefined : checkOf(field.validate);
  return check ? [{ name: field.name, ref: field.ref, check }] : [];
}

/** The tree fields that one call of a resolver is about. */
export function treeFieldsToCheck(
  values: FieldValues,
  { fields, names = [] }: { fields: object; names?: readonly string[] | undefined },
): TreeFieldEntry[] {
  // When a parent such as a field array is validated, `fields` lacks what is inside it.
  const form = [...mounted].find(({ control }) => control._formValues === values)?.control;
  const inside = form ? names.map((name) => get(form._fields, name) as Registered | undefined) : [];
  const found = [fields, ...inside].flatMap(treeFieldsIn);
  return [...new Map(found.map((field) => [field.name, field])).values()];
}

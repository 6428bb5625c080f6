import { useEffect } from 'react';
import { useFormState, type Control } from 'react-hook-form';
import { checkOf, type ValueChecker } from './validators.ts';

/** What a resolver is told of a registered field. */
interface Registered {
  name?: unknown;
  ref?: unknown;
  validate?: unknown;
  mount?: boolean;
}

export interface TreeFieldEntry {
  name: string;
  ref?: unknown;
  check: ValueChecker;
}

/** The mounted tree fields that have a parent, such as a field array. */
const nested = /* @__PURE__ */ new Set<TreeFieldEntry & { control: Control }>();

/** The values with which a resolver is running, for each form that has such a field. */
const running = /* @__PURE__ */ new WeakMap<Control, object>();

/** Lets a resolver find a field when just its parent is validated, for it is then told of no field at all. */
export function useFindableByParent(control: Control, name: string, check: ValueChecker): void {
  const isNested = /[.[]/.test(name);
  // A form notes which names it is validating only once that has been read. Being disabled, this causes no render.
  const formState = useFormState({ control, disabled: true });
  if (isNested) void formState.validatingFields;

  useEffect(() => {
    if (!isNested) return;
    const entry = { control, name, check };
    nested.add(entry);
    return () => {
      nested.delete(entry);
    };
  }, [control, name, check, isNested]);
}

/** The tree fields at or below something that holds fields by path. */
function treeFieldsIn(field: Registered | undefined): TreeFieldEntry[] {
  if (typeof field !== 'object' || field === null) return [];
  if (typeof field.name !== 'string') return Object.values(field).flatMap(treeFieldsIn);
  const check = field.mount === false ? undefined : checkOf(field.validate);
  return check ? [{ name: field.name, ref: field.ref, check }] : [];
}

/** The tree fields that one call of a resolver is about. Call `done` when that call ends. */
export function findTreeFields(
  values: object,
  { fields, names = [] }: { fields: object; names?: readonly string[] | undefined },
) {
  // A resolver is not told its form. It is the one that is validating the parent, and is not in another call.
  const inside = [...nested].filter(
    ({ control, name }) =>
      (running.get(control) ?? values) === values &&
      names.some((it) => name.startsWith(`${it}.`) && control.getFieldState(it).isValidating),
  );
  for (const { control } of inside) running.set(control, values);

  const byName = new Map([...inside, ...treeFieldsIn(fields)].map((field) => [field.name, field]));
  return {
    fields: [...byName.values()],
    done: () => inside.forEach(({ control }) => running.delete(control)),
  };
}

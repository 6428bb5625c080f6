import { get, set, type FieldValues, type Resolver, type ResolverResult } from 'react-hook-form';
import { checkOf, type Check } from './validators.ts';

interface Registered {
  name?: unknown;
  ref?: unknown;
  validate?: unknown;
  mount?: boolean;
  disabled?: boolean;
}

/** A resolver gets the fields nested by path, each with the options that it was registered with. */
function treeFields(fields: object): { name: string; ref: unknown; check: Check }[] {
  return Object.values(fields).flatMap((field: Registered | undefined) => {
    if (typeof field !== 'object' || field === null) return [];
    if (typeof field.name !== 'string') return treeFields(field);
    const check = field.mount === false || field.disabled ? undefined : checkOf(field.validate);
    return check ? [{ name: field.name, ref: field.ref, check }] : [];
  });
}

/**
 * react-hook-form ignores a field's `rules` once it has a resolver. This one runs yours, and then the rules
 * of each mounted tree field. Where both refuse a field, your resolver's error is the one that shows.
 *
 * @example
 * ```ts
 * useForm({ resolver: treeResolver(zodResolver(schema)) });
 * ```
 */
export function treeResolver<Values extends FieldValues, Context = unknown, Output = Values>(
  resolver?: Resolver<Values, Context, Output>,
): Resolver<Values, Context, Output> {
  return async (values, context, options) => {
    const result = resolver ? await resolver(values, context, options) : { values, errors: {} };
    const errors = { ...result.errors };

    const checks = treeFields(options.fields).map(async ({ name, ref, check }) => {
      const issues = await check(get(values, name));
      const [first] = issues;
      if (!first || get(errors, name)) return;
      const types = Object.fromEntries(issues.toReversed().map(({ code, message }) => [code, message]));
      set(errors, name, {
        type: first.code,
        message: first.message,
        ref,
        ...(options.criteriaMode === 'all' && { types }),
      });
    });
    await Promise.all(checks);

    return (Object.keys(errors).length ? { values: {}, errors } : result) as ResolverResult<Values, Output>;
  };
}

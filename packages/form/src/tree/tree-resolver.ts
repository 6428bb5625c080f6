import { get, set, type FieldValues, type Resolver, type ResolverResult } from 'react-hook-form';
import { treeFieldsToCheck } from './mounted-fields.ts';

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

    const checks = treeFieldsToCheck(values, options).map(async ({ name, ref, check }) => {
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

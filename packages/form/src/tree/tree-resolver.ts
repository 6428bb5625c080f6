import { get, set, type FieldValues, type Resolver, type ResolverResult } from 'react-hook-form';
import { findTreeFields } from './mounted-fields.ts';

type NativeRef = Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'reportValidity'>> | undefined;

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
    const { fields, done } = findTreeFields(values, options);
    try {
      const result = resolver ? await resolver(values, context, options) : { values, errors: {} };
      const errors = { ...result.errors };
      const found = await Promise.all(fields.map(({ name, check }) => check(get(values, name))));

      fields.forEach(({ name, ref, check }, i) => {
        const issues = found[i]!;
        const [first] = issues;
        const refusal = get(errors, name) as { type?: unknown } | undefined;
        // After a change, the form drops a field's error unless it has a type at the top.
        if (refusal && check.hasRows) refusal.type ??= 'rows';
        if (!first || refusal) return;
        const types = Object.fromEntries(issues.toReversed().map(({ code, message }) => [code, message]));
        set(errors, name, {
          type: first.code,
          message: first.message,
          ref,
          ...(options.criteriaMode === 'all' && { types }),
        });
      });

      // In this mode the form leaves it to the resolver to send the focus to the first error.
      if (options.shouldUseNativeValidation) {
        const name = options.names?.find((it) => get(errors, it));
        const ref = fields.find((field) => field.name === name)?.ref as NativeRef;
        ref?.setCustomValidity?.((get(errors, name) as { message?: string }).message || ' ');
        ref?.reportValidity?.();
      }
      return (Object.keys(errors).length ? { values: {}, errors } : result) as ResolverResult<Values, Output>;
    } finally {
      done();
    }
  };
}

import type { IdOf } from '../../model/options.ts';
import type { SelectionMode, TreeValue, ValueMode } from '../../model/selection/value.ts';
import type { Id } from '../../tree/entry.ts';
import type { TreeIssue } from './rules.ts';
import { createChecker, type SchemaOptions } from './validate.ts';

type Result<TValue, TId extends Id> =
  { readonly value: TValue; readonly issues?: undefined } | { readonly issues: readonly TreeIssue<TId>[] };

/** A Standard Schema, version 1, whose issues also carry a `code` and the `ids` at fault. */
export interface TreeSchema<TValue, TId extends Id = Id> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'espalier';
    readonly validate: (value: unknown) => Result<TValue, TId> | Promise<Result<TValue, TId>>;
    readonly types?: { readonly input: TValue; readonly output: TValue } | undefined;
  };
}

/**
 * The rules as a Standard Schema, for TanStack Form and other libraries that take one.
 *
 * @example
 * <form.Field name="industries" validators={{ onChange: treeSchema({ data, rules: { max: 5 } }) }} />
 */
export function treeSchema<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
>(options: SchemaOptions<TNode, TId, TMode, TValueMode>): TreeSchema<TreeValue<TId, TMode, TValueMode>, TId> {
  const check = createChecker(options as unknown as Parameters<typeof createChecker>[0]);

  function validate(given: unknown) {
    const { value, issues } = check(given);
    const conclude = (found: TreeIssue[]) =>
      (found.length ? { issues: found } : { value }) as Result<TreeValue<TId, TMode, TValueMode>, TId>;
    return Array.isArray(issues) ? conclude(issues) : issues.then(conclude);
  }

  return { '~standard': { version: 1, vendor: 'espalier', validate } };
}

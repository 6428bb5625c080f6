import type { TreeValue, ValueMode } from '../../model/selection/value.ts';
import type { TreeIssue, TreeRules } from '../../tools/rules/rules.ts';
import { NONE, showId, type Id } from '../../tree/entry.ts';

/**
 * One column of checks in a matrix. The same list serves the browser and the server.
 * `TPart` is its part of the value, as a `validate` rule gets it.
 *
 * @example
 * const checks: MatrixCheck[] = [{ id: 'read', header: 'Read' }, { id: 'write', header: 'Write', implies: ['read'] }];
 */
export interface MatrixCheck<TNode = unknown, TPart = unknown> {
  /** Its key in the value, and the id of its column. */
  id: string;
  /** Its name in the header, in cells and in errors. Default: the id. */
  header?: string | undefined;
  /** The checks that it needs. Granting it grants them, and taking one of them away takes it too. */
  implies?: readonly string[] | undefined;
  /** What this column's part of the value must satisfy. */
  rules?: TreeRules<Id, TPart> | undefined;
  /** Locks this column's cell for a node and all below it. */
  isDisabled?: ((node: TNode) => boolean | undefined) | undefined;
  /** Return `false` for a node that it does not apply to. The node's descendants keep their boxes. */
  isSelectable?: ((node: TNode) => boolean | undefined) | undefined;
}

/** A matrix's value: for each check, what a tree with checkboxes would hold. */
export type MatrixValue<
  TId extends Id = Id,
  TValueMode extends ValueMode = 'leaves',
  TCheck extends string = string,
> = Record<TCheck, TreeValue<TId, 'checkbox', TValueMode>>;

/** One broken rule of a matrix. */
export interface MatrixIssue<TId extends Id = Id> extends TreeIssue<TId> {
  /** The id of the check at fault, unless the fault is the whole value's. */
  check?: string | undefined;
}

/** A check as the inside sees it: it never needs the app's types. */
export type AnyCheck = MatrixCheck<unknown, never>;

export const headerOf = ({ id, header }: Pick<MatrixCheck, 'id' | 'header'>): string => header || id;

/** One check's part of a value. An id may be any text, "constructor" included. */
export function partOfValue(value: unknown, id: string): unknown {
  return Object.hasOwn(Object(value), id) ? (value as Record<string, unknown>)[id] : undefined;
}

/** Whether a value has the outer shape of a matrix's. `null` and `undefined` are empty. */
export const isMatrixShaped = (value: unknown) =>
  value == null || (typeof value === 'object' && !Array.isArray(value));

/** For each check, the others that it needs, directly or through further ones. It refuses slips in the code. */
export function findNeeds(checks: readonly Pick<MatrixCheck, 'id' | 'implies'>[]): Map<string, string[]> {
  const refusal = (cause: string) => new TypeError(`Espalier: ${cause}.`);
  if (!Array.isArray(checks as unknown))
    throw refusal("`checks` must be a list, such as `[{ id: 'read', header: 'Read' }]`");
  const direct = new Map<string, readonly string[]>();
  for (const { id, implies } of checks) {
    if (typeof id !== 'string' || !id)
      throw refusal(`a check has the id ${showId(id)}. Give it a string as \`id\``);
    if (direct.has(id)) throw refusal(`the check id ${showId(id)} is repeated. Give each check its own`);
    if (implies != null && !Array.isArray(implies))
      throw refusal(`\`implies\` of the check ${showId(id)} must be a list of check ids`);
    direct.set(id, implies ?? NONE);
  }

  return new Map(
    checks.map(({ id }) => {
      const reached = new Set([id]);
      for (const from of reached) {
        for (const needed of direct.get(from)!) {
          if (!direct.has(needed))
            throw refusal(
              `the check ${showId(from)} implies ${showId(needed)}, which is not in \`checks\`. Add it, or correct the id`,
            );
          reached.add(needed);
        }
      }
      return [id, [...reached].slice(1)];
    }),
  );
}

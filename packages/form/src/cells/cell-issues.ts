import type { RuleKey, Translate } from '../../../core/src/interface/messages.ts';
import type { Model } from '../../../core/src/interface/model.ts';
import type { TreeIssue } from '../../../core/src/interface/rules.ts';
import { TOP, type Entry, type Id, type Place } from '../../../core/src/interface/tree.ts';
import { checkCell, type CellRules } from './cell-rules.ts';

/** A refused cell. `ids` holds its row. */
export interface CellIssue<TId extends Id = Id> extends TreeIssue<TId> {
  /** The cell's key in its row. */
  key: string;
}

export type RulesByKey = Record<string, CellRules | ((node: unknown) => CellRules | undefined) | undefined>;

/** A property that is the object's own, since an id is the user's text and may be "constructor". */
export function ownProperty(object: unknown, key: Id): unknown {
  return typeof object === 'object' && object !== null && Object.hasOwn(object, key)
    ? (object as Record<Id, unknown>)[key]
    : undefined;
}

/** The loaded nodes in the order of the data, whatever is open or filtered out. */
function* entriesOf({ index, settings }: Model, skipsLocked: boolean): Generator<Entry> {
  const stack: Entry[] = [];
  function pushChildren(parent: Place): void {
    for (let at = index.childrenOf(parent.node).length; at--;) stack.push(index.child(parent, at));
  }
  pushChildren(TOP);
  for (let entry; (entry = stack.pop());) {
    if (skipsLocked && settings.isDisabled(entry.node)) continue;
    yield entry;
    pushChildren(entry);
  }
}

/** Checks every cell against its rules. Those of a locked row are passed over, as a disabled input is. */
export async function findCellIssues(
  model: Model,
  rules: RulesByKey,
  rows: unknown,
  t: Translate<RuleKey>,
): Promise<CellIssue[]> {
  const columns = Object.entries(rules);
  const found = [];
  for (const { id, node } of entriesOf(model, true)) {
    const row = ownProperty(rows, id) ?? {};
    for (const [key, given] of columns) {
      // Rules that are no function are for leaves alone.
      if (typeof given !== 'function' && model.index.isBranch(node)) continue;
      const own = typeof given === 'function' ? given(node) : given;
      const refusal = own && checkCell(own, ownProperty(row, key), row, t);
      if (refusal) found.push(Promise.resolve(refusal).then((it) => (it ? [{ ...it, ids: [id], key }] : [])));
    }
  }
  return (await Promise.all(found)).flat();
}

/** The message of one of react-hook-form's errors, or `undefined` for anything else. */
function readError(error: unknown): { code: string; message: string } | undefined {
  const [type, message] = [ownProperty(error, 'type'), ownProperty(error, 'message')];
  if (typeof type !== 'string' && typeof message !== 'string') return undefined;
  return {
    code: typeof type === 'string' ? type : 'invalid',
    message: typeof message === 'string' ? message : '',
  };
}

/** Joins what a schema or `setError` has put on cells with the broken rules, in the order of the rows. */
export function listCellIssues(
  model: Model,
  error: unknown,
  broken: readonly CellIssue[],
  fallback: string,
): CellIssue[] {
  if (!error) return [];
  const brokenByRow = new Map<Id, CellIssue[]>();
  for (const issue of broken)
    brokenByRow.set(issue.ids[0]!, [...(brokenByRow.get(issue.ids[0]!) ?? []), issue]);

  const issues: CellIssue[] = [];
  for (const { id } of entriesOf(model, false)) {
    const ofRow = ownProperty(error, id);
    const own = brokenByRow.get(id) ?? [];
    if (typeof ofRow !== 'object' && !own.length) continue;
    // An error on the row as a whole has the empty key.
    const given = [['', ofRow], ...Object.entries(typeof ofRow === 'object' && ofRow ? ofRow : {})].flatMap(
      ([key, inner]) => {
        const read = key === 'ref' ? undefined : readError(inner);
        return read
          ? [{ code: read.code, message: read.message || fallback, ids: [id], key: key as string }]
          : [];
      },
    );
    issues.push(...given, ...own.filter(({ key }) => !given.some((issue) => issue.key === key)));
  }
  return issues;
}

/** The rows at fault, then the closed branches that hide one. */
export function rowsToMark(model: Model, issues: readonly CellIssue[]): Id[] {
  const ids = [...new Set(issues.flatMap((issue) => issue.ids))];
  const above = new Set<Entry>();
  const seen = new Set<Id>();
  for (const entry of model.index.findAll(ids).entries) {
    for (let at = entry.parent; at.parent && !seen.has(at.id); at = at.parent) {
      seen.add(at.id);
      above.add(at);
    }
  }
  return [...ids, ...[...above].filter(({ node }) => !model.isOpen(node)).map(({ id }) => id)];
}

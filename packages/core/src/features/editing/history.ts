import { readValue } from '../../model/selection/read-value.ts';
import type { MissingBranches, Selection } from '../../model/selection/selection.ts';
import { sameLists, sameSets, type Lists } from '../../model/selection/value.ts';
import { sameItems } from '../../tree/entry.ts';
import { sameShape } from '../../tree/same-shape.ts';
import { makeEdit, type Applied, type Context, type Step } from './apply.ts';
import { carryChecks } from './carry-checks.ts';
import { EditError } from './edit.ts';
import { nextVersion } from './rewrite.ts';

interface Version {
  data: readonly unknown[];
  /** Steps that are made together have no value between them. */
  lists?: Lists;
}

/** What is kept of a step that has been made. It holds no index, so a long history stays small. */
export interface Done {
  step: Step;
  inverse: Step[];
  before: Version;
  after: Version;
  /** Whether the app refused it. A step that merely does not apply may do so again after another rollback. */
  isRefused?: boolean;
}

/** Some steps made in a row, and the version that they lead to. */
export interface Progress {
  at: Selection;
  done: Done[];
}

function versionOf({ index, lists }: Selection): Version {
  return { data: index.input.data, lists };
}

/**
 * Makes steps of one type, on nodes of which none holds another. Those that change nothing leave no record.
 * The value is rewritten once for them all, since that costs as much as the value is long.
 */
export function advance(
  start: Selection,
  steps: readonly Step[],
  context: Context,
): Progress | MissingBranches {
  const made: (Applied & Step)[] = [];
  let { index } = start;
  for (const step of steps) {
    const applied = makeEdit(index, step.edit, context);
    if ('toLoad' in applied) return applied;
    if (applied.inverse.length) made.push({ ...step, ...applied });
    ({ index } = applied);
  }
  if (!made.length) return { at: start, done: [] };

  const carried = carryChecks(start, index, made, context);
  if ('toLoad' in carried) return carried;

  let after = versionOf(start);
  const done = made.map(({ edit, checks, inverse, ...applied }): Done => {
    const before = after;
    after = applied.index === index ? versionOf(carried.selection) : { data: applied.index.input.data };
    return {
      step: { edit, checks },
      inverse: inverse.map((it) => ({ edit: it, checks: it.type === 'add' ? carried.lost : undefined })),
      before,
      after,
    };
  });
  return { at: carried.selection, done };
}

/** Takes back steps that were made together. Where nothing else has changed since, the very objects of before return. */
export function takeBack(
  start: Selection,
  records: readonly Done[],
  context: Context,
): Progress | MissingBranches {
  const { before } = records[0]!;
  const { after } = records.at(-1)!;
  // A rollback takes a step out of the row, and makes the later ones anew.
  const isUnchanged =
    sameItems(start.index.input.data, after.data) &&
    records.every((it, i) => it.inverse.length && (!i || it.before === records[i - 1]!.after));
  const steps = records.toReversed().flatMap(({ inverse }) => inverse);
  const undone = advance(start, steps, { ...context, addsOnlyNew: isUnchanged && !context.settings.isLazy });
  if ('toLoad' in undone || !isUnchanged || !undone.done.length) return undone;

  const { at, done } = undone;
  const index = nextVersion(at.index, { data: before.data, branches: at.index.input.branches });
  const lists = (after.lists && sameLists(start.lists, after.lists) && before.lists) || at.lists;
  const restored =
    sameSets(lists, at.lists) && sameShape(index, at.index)
      ? at.carry(index, lists)
      : readValue(index, lists, context.settings);
  done.at(-1)!.after = versionOf(restored);
  return { at: restored, done };
}

/**
 * Drops the first of some steps as if it had never been made: all are taken back, and the later ones are made
 * again. One that depended on it cannot be, and is dropped too. The records are brought up to date.
 */
export function withdraw(
  start: Selection,
  records: readonly Done[],
  context: Context,
): Selection | MissingBranches {
  let at = start;
  const later: Step[][] = [];
  for (const record of records.toReversed()) {
    const undone = takeBack(at, [record], context);
    if ('toLoad' in undone) return undone;
    at = undone.at;
    // Added nodes may have been checked since.
    const checks = undone.done[0]?.inverse[0]?.checks;
    const step = checks && 'nodes' in record.step.edit ? { ...record.step, checks } : record.step;
    later.unshift(record.isRefused ? [] : [step]);
  }

  const replayed: (Done | undefined)[] = [undefined];
  for (const steps of later.slice(1)) {
    try {
      const again = advance(at, steps, context);
      if ('toLoad' in again) return again;
      at = again.at;
      replayed.push(again.done[0]);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      replayed.push(undefined);
    }
  }
  records.forEach((record, i) => Object.assign(record, replayed[i] ?? { inverse: [] }));

  // A single choice that came back with a removed node gives way to one made since.
  const [choice] = context.settings.valueKind === 'id' ? start.lists.include : [];
  return choice !== undefined && at.index.find(choice)
    ? readValue(at.index, start.lists, context.settings)
    : at;
}

import { readValue } from '../../model/selection/read-value.ts';
import type { MissingBranches, Selection } from '../../model/selection/selection.ts';
import { sameLists, sameSets, type Lists } from '../../model/selection/value.ts';
import { sameItems } from '../../tree/entry.ts';
import { sameShape } from '../../tree/same-shape.ts';
import { applyStep, type Applied, type Context, type Step } from './apply.ts';
import { EditError } from './edit.ts';
import { nextVersion } from './rewrite.ts';

interface Version {
  data: readonly unknown[];
  lists: Lists;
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

function doneOf({ step, inverse, before, after }: Applied): Done {
  return { step, inverse, before: versionOf(before), after: versionOf(after) };
}

/** Makes steps in a row. Those that change nothing leave no record. */
export function advance(
  start: Selection,
  steps: readonly Step[],
  context: Context,
): Progress | MissingBranches {
  const progress: Progress = { at: start, done: [] };
  for (const step of steps) {
    const applied = applyStep(progress.at, step, context);
    if ('toLoad' in applied) return applied;
    progress.at = applied.after;
    if (applied.inverse.length) progress.done.push(doneOf(applied));
  }
  return progress;
}

/** Takes steps back, the last first. Where nothing else has changed since, the very objects of before return. */
export function takeBack(
  start: Selection,
  records: readonly Done[],
  context: Context,
): Progress | MissingBranches {
  const progress: Progress = { at: start, done: [] };
  for (const { inverse, before, after } of records.toReversed()) {
    const found = versionOf(progress.at);
    const isUnchanged = sameItems(found.data, after.data);
    const addsOnlyNew = isUnchanged && !context.settings.isLazy;
    const undone = advance(progress.at, inverse, { ...context, addsOnlyNew });
    if ('toLoad' in undone) return undone;
    progress.at = undone.at;
    progress.done.push(...undone.done);

    const last = undone.done.at(-1);
    if (last && isUnchanged) {
      const index = nextVersion(undone.at.index, {
        data: before.data,
        branches: undone.at.index.input.branches,
      });
      const lists = sameLists(found.lists, after.lists) ? before.lists : undone.at.lists;
      progress.at =
        sameSets(lists, undone.at.lists) && sameShape(index, undone.at.index)
          ? undone.at.carry(index, lists)
          : readValue(index, lists, context.settings);
      last.after = versionOf(progress.at);
    }
  }
  return progress;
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

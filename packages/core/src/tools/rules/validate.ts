import { ruleMessages, type RuleKey } from '../messages/en/rules.ts';
import { createTranslate, type Messages, type Translate } from '../messages/translate.ts';
import { checkModes } from '../../model/check-modes.ts';
import { Model } from '../../model/model.ts';
import type { DataOptions, IdOf, ModeOptions } from '../../model/options.ts';
import type { Tally } from '../../model/selection/count-leaves.ts';
import { countSelected } from '../../model/selection/count.ts';
import type { SelectionModel } from '../../model/selection/selection-model.ts';
import {
  faultOfValue,
  type GivenValue,
  type SelectionMode,
  type TreeValue,
  type ValueMode,
} from '../../model/selection/value.ts';
import { toSettings, type Options } from '../../model/settings.ts';
import { initialState } from '../../model/state.ts';
import { isId, type Entry, type Id, type ParentId } from '../../tree/entry.ts';
import { evaluateRules, idsInRules, type SelectionFacts } from './evaluate.ts';
import type { TreeIssue, TreeRules } from './rules.ts';

/** The tree that a value is checked against, and the rules. */
export interface SchemaOptions<
  TNode,
  TId extends Id,
  TMode extends SelectionMode,
  TValueMode extends ValueMode,
>
  extends DataOptions<TNode, TId>, ModeOptions<TMode, TValueMode> {
  data: readonly TNode[];
  rules: TreeRules<NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>>;
  /** Replaces the built-in messages. */
  messages?: Messages | undefined;
}

function holdsUnchecked({ index, selection }: SelectionModel, branch: Entry): boolean {
  const mixed = [branch];
  for (const parent of mixed) {
    for (const position of index.childrenOf(parent.node).keys()) {
      const child = index.child(parent, position);
      const state = selection.stateOf(child);
      if (!state) return true;
      if (state === 'mixed') mixed.push(child);
    }
  }
  return false;
}

/** What a model can tell the rules. Where branches are not loaded, it claims only what is certain. */
export function factsOf(model: SelectionModel): SelectionFacts {
  const { index, selection, settings } = model;
  const tallies = new Map<ParentId, Tally>();

  return {
    value: model.value,
    count(id) {
      const place = index.findPlace(id);
      if (!place) {
        const mayHoldAny = !index.isAbsent(id!) && selection.lists.include.length > 0;
        return { min: 0, max: mayHoldAny ? Infinity : 0 };
      }
      if (!tallies.has(id)) tallies.set(id, countSelected(selection, place));
      return tallies.get(id)!;
    },
    isChecked(id) {
      const entry = index.find(id);
      if (!entry) return index.isAbsent(id) ? false : undefined;
      const state = selection.stateOf(entry);
      if (selection.unloadedIds.length && index.mayGrow(entry.node)) return undefined;
      if (index.isLoaded(entry.node)) return state === true;
      // A branch also shows as mixed when all that has been loaded of it is checked.
      return state === 'mixed' ? (holdsUnchecked(model, entry) ? false : undefined) : state;
    },
    label(id) {
      const entry = index.find(id);
      return entry ? settings.getLabel(entry.node) : String(id);
    },
    unknownIds: () => selection.unknownIds,
  };
}

/** Checks a model's value against the rules. A value of the wrong kind is an issue too. */
export function validateModel(
  model: Model,
  rules: TreeRules<Id, never>,
  t: Translate<RuleKey>,
): TreeIssue[] | Promise<TreeIssue[]> {
  const { include, exclude } = model.selection.lists;
  if (
    faultOfValue(model.options.value, model.settings.valueKind) ||
    !include.every(isId) ||
    !exclude.every(isId)
  )
    return [{ code: 'invalid', message: t('invalid'), ids: [] }];
  // One walk finds all the nodes that the rules name.
  model.index.findAll(idsInRules(rules));
  return evaluateRules(rules, factsOf(model), t);
}

/** Makes a checker of values that reads the data only once. */
export function createChecker({
  rules,
  messages,
  ...tree
}: SchemaOptions<unknown, Id, SelectionMode, ValueMode>): (value: unknown) => {
  value: TreeValue;
  issues: TreeIssue[] | Promise<TreeIssue[]>;
} {
  const t = createTranslate(ruleMessages, messages);
  // There is no later render to correct a verdict, so all of the data is checked at once.
  const state = { ...initialState({}), auditsAll: true };
  let model: Model | undefined;
  return (value) => {
    const options = {
      ...tree,
      selectionMode: tree.selectionMode ?? 'checkbox',
      value: value ?? null,
    } as Options;
    const isFirst = !model;
    checkModes(options);
    model = new Model(toSettings(options, model?.settings), state, undefined, { earlier: [model] });
    if (isFirst && model.index.faults.length) console.error(new Error(`Espalier: ${model.index.faults[0]}`));
    return { value: model.value, issues: validateModel(model, rules, t) };
  };
}

/**
 * Lists the rules that a value breaks, with no tree on screen. The mode defaults to `'checkbox'`.
 * The result is a promise only if a `validate` rule returns one, so await it when you have such a rule.
 *
 * @example
 * const issues = validateSelection({ data, value: ['apple'], rules: { min: 2 } });
 */
export function validateSelection<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
>(
  options: SchemaOptions<TNode, TId, TMode, TValueMode> & {
    value: NoInfer<GivenValue<TreeValue<TId, TMode, TValueMode>>> | undefined;
    rules: { validate?: undefined };
  },
): TreeIssue<TId>[];
export function validateSelection<
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
>(
  options: SchemaOptions<TNode, TId, TMode, TValueMode> & {
    value: NoInfer<GivenValue<TreeValue<TId, TMode, TValueMode>>> | undefined;
  },
): TreeIssue<TId>[] | Promise<TreeIssue<TId>[]>;
export function validateSelection(
  options: SchemaOptions<unknown, Id, SelectionMode, ValueMode> & { value: unknown },
): TreeIssue[] | Promise<TreeIssue[]> {
  return createChecker(options)(options.value).issues;
}

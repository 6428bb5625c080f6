import { useEffect, useImperativeHandle, useInsertionEffect, useMemo, useRef, useState } from 'react';
import {
  get,
  useController,
  type Control,
  type FieldError,
  type FieldPath,
  type FieldValues,
} from 'react-hook-form';
import { ruleMessages } from '../../../core/src/interface/messages.ts';
import {
  sameSets,
  toLists,
  type Options,
  type SelectionMode,
  type TreeValue,
  type ValueMode,
} from '../../../core/src/interface/model.ts';
import {
  idsInRules,
  isRequired,
  validateModel,
  type TreeIssue,
  type TreeRules,
} from '../../../core/src/interface/rules.ts';
import {
  internalsOf,
  type IdOf,
  type TreeOptions,
  type TreeState,
} from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { bind, focusFault } from '../../../hooks/src/interface/field.ts';
import { useLocale, useTreeState } from '../../../hooks/src/interface/view.ts';
import { useFieldValue } from '../use-field-value.ts';
import { faultsOf } from './field-error.ts';
import { announceForm } from './mounted-fields.ts';
import { toValidators, type Check } from './validators.ts';

/** The options of `useTreeField`: those of `useTreeState`, with the form in place of `value`. */
export interface TreeFieldOptions<
  Values extends FieldValues = FieldValues,
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
> extends Omit<TreeOptions<TNode, TId, TMode, TValueMode>, 'value'> {
  /** From `useForm`. It may be left out inside a `FormProvider`. */
  control?: Control<Values, unknown, Output> | undefined;
  name: FieldPath<NoInfer<Values>>;
  /** What the selection must satisfy. Beside a resolver, they need `treeResolver`. */
  rules?: TreeRules<NoInfer<TId>, NoInfer<TreeValue<TId, TMode, TValueMode>>> | undefined;
  /** Other fields to validate when this one changes. */
  deps?: FieldPath<NoInfer<Values>> | FieldPath<NoInfer<Values>>[] | undefined;
  /** Drops the value from the form when the field unmounts. */
  shouldUnregister?: boolean | undefined;
}

/** A tree state that is bound to a form field. Any view shows its error and reports its blur. */
export interface TreeFieldState<TNode = unknown, TId extends Id = Id, TValue = unknown> extends TreeState<
  TNode,
  TId,
  TValue
> {
  readonly name: string;
  /** As in `useController`. */
  readonly fieldState: {
    invalid: boolean;
    isDirty: boolean;
    isTouched: boolean;
    error?: FieldError | undefined;
  };
  /** Every broken rule, for as long as the form shows one of them. */
  readonly issues: readonly TreeIssue<TId>[];
}

/**
 * `useTreeState`, bound to a react-hook-form field. It defaults to checkbox mode, and drives any of the views.
 *
 * @example
 * ```tsx
 * const field = useTreeField({ control, name: 'industries', data, rules: { required: true, max: 5 } });
 * return <Tree state={field} label="Industries" />;
 * ```
 */
export function useTreeField<
  Values extends FieldValues,
  TNode,
  TId extends Id = IdOf<TNode>,
  TMode extends SelectionMode = 'checkbox',
  TValueMode extends ValueMode = 'leaves',
  Output = Values,
>(
  options: TreeFieldOptions<Values, TNode, TId, TMode, TValueMode, Output>,
): TreeFieldState<TNode, TId, TreeValue<TId, TMode, TValueMode>> {
  return useField(options as unknown as LooseOptions) as never;
}

type LooseOptions = TreeFieldOptions<FieldValues, unknown, Id, SelectionMode, ValueMode>;

function useField(options: LooseOptions): TreeFieldState {
  'use no memo'; // The form's own values are read during the render.
  const {
    control: given,
    name,
    rules,
    deps,
    shouldUnregister,
    defaultValue,
    disabled,
    onValueChange,
    ...rest
  } = options;
  const { t } = useLocale(ruleMessages);
  const { control, value } = useFieldValue(given, name);
  const [found, setFound] = useState<readonly TreeIssue[]>(NONE);
  const latest = useRef<{ check: Check; ids: readonly Id[] }>(undefined);

  const { field, fieldState, formState } = useController({
    control,
    name,
    defaultValue,
    disabled,
    shouldUnregister,
    // eslint-disable-next-line react-hooks/refs -- The form calls validators in events, never in a render.
    rules: { deps, validate: toValidators((checked) => latest.current!.check(checked), rules) },
  });

  const tree = useTreeState({
    ...(rest as Options),
    selectionMode: rest.selectionMode ?? 'checkbox',
    disabled: field.disabled,
    value: (value ?? null) as Options['value'],
    onValueChange(next, details) {
      // The same ids in the default's order make the field clean again.
      const initial: unknown = get(control._defaultValues, name, defaultValue);
      const isInitial =
        initial !== undefined && typeof initial === typeof next && sameSets(toLists(initial), toLists(next));
      field.onChange(isInitial ? initial : next);
      onValueChange?.(next, details);
    },
  });
  const { engine } = internalsOf(tree);

  const { invalid, isDirty, isTouched } = fieldState;
  // A wait that was cancelled or failed changes no value, so the form has not looked again.
  const error = fieldState.error?.type === 'busy' && !tree.isBusy ? undefined : fieldState.error;
  const { message, ids, issues } = useMemo(() => {
    const faults = faultsOf(error, value);
    const issues = found.some((issue) => issue.message === faults[0]?.message) ? found : NONE;
    const ids = (issues.length ? issues : faults).flatMap((fault) => fault.ids);
    return { message: error && (faults[0]?.message || t('invalid')), ids, issues };
  }, [error, value, found, t]);

  useInsertionEffect(() => {
    let run = 0;
    async function check(checked: unknown): Promise<TreeIssue[]> {
      const { store } = engine;
      const own = ++run;
      // A change that has waited reaches the form just before it leaves the queue.
      await Promise.resolve();
      const model = store.derive(
        { ...store.model.options, value: (checked ?? null) as Options['value'] },
        store.state,
      );
      // A change that waits for a load is not in the value yet, and a submit now would send the old one.
      const isWaiting = store.state.waiting.length > 0;
      const result = isWaiting
        ? [{ code: 'busy', message: t('busy'), ids: [] }]
        : await validateModel(model, rules ?? {}, t);
      if (own === run) {
        // The form asks for focus before it renders the error.
        latest.current!.ids = result.flatMap((issue) => issue.ids);
        setFound((before) => (result.length || before.length ? result : before));
      }
      return result;
    }
    latest.current = { check, ids: ids.length ? ids : (latest.current?.ids ?? NONE) };
  });

  useImperativeHandle(field.ref, () => ({
    focus() {
      const [shown] = faultsOf(control.getFieldState(name).error, get(control._formValues, name));
      focusFault(engine, shown ? [...shown.ids, ...latest.current!.ids] : NONE);
    },
    select: () => undefined,
    setCustomValidity: () => undefined,
    reportValidity: () => undefined,
  }));

  useEffect(() => announceForm(control), [control]);

  // The browser can judge a rule about an unloaded node only once it knows where that node is.
  useEffect(() => engine.loading.fetchNodes(idsInRules(rules ?? {})));

  const required = isRequired(rules);
  const { submitCount } = formState;
  const { onBlur } = field;
  return useMemo(
    () =>
      bind(
        tree,
        { name, isRequired: required, message, ids, submitCount, onBlur },
        { name, issues, fieldState: { invalid, isDirty, isTouched, error } },
      ),
    [tree, name, required, message, ids, submitCount, onBlur, issues, invalid, isDirty, isTouched, error],
  );
}

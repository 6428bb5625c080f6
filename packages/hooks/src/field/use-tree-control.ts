import {
  useEffect,
  useId,
  useMemo,
  useRef,
  type AriaAttributes,
  type FocusEvent,
  type HTMLAttributes,
} from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { focusedElementNear } from '../view/elements.ts';
import { bindingOf } from './binding.ts';
import { uncoverFault } from './focus-fault.ts';
import { useNativeForm, type InputProps } from './use-native-form.ts';

/** A message, with the nodes at fault if there are any. An issue is one. */
interface Fault<TId extends Id> {
  message: string;
  ids?: readonly TId[] | undefined;
}

/** What makes a view a form control. */
export interface TreeControlOptions<TId extends Id = Id> {
  /** Submits the value with a native form, one entry for each id. Default: the name of a bound field. */
  name?: string | undefined;
  /** The id of the form, if the view is not inside it. */
  form?: string | undefined;
  /** Stops a native submit while nothing is selected. */
  required?: boolean | undefined;
  /** A message or issues to show. A state from `useTreeField` brings its own. */
  error?: string | Fault<TId> | readonly (Fault<TId> | undefined)[] | null | undefined;
  /** Called when focus leaves the whole control. */
  onBlur?: (() => void) | undefined;
}

/** What `useTreeControl` returns. */
export interface TreeControl<TId extends Id = Id> {
  /** The error to show, if any. */
  message: string | undefined;
  /** The nodes at fault, for `useTreeView`. */
  invalidIds: readonly TId[];
  /** For the element around the whole control. */
  rootProps: Pick<HTMLAttributes<HTMLElement>, 'onFocus' | 'onBlur'>;
  /** For the element with the tree's role. */
  ariaProps: Pick<AriaAttributes, 'aria-required' | 'aria-invalid' | 'aria-describedby'>;
  /** For the element that shows the message. */
  errorProps: HTMLAttributes<HTMLElement>;
  /** The unseen inputs of a native form. Render each as `<input key={key} {...rest} />`. */
  inputs: readonly (InputProps & { key: string })[];
}

/**
 * Makes markup of your own a form control: native submit, `required`, reset, and the error of a bound field.
 * When an error arrives from outside the control, its first node is revealed.
 */
export function useTreeControl<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  { name, form, required, error, onBlur }: TreeControlOptions<NoInfer<TId>> = {},
): TreeControl<TId> {
  const inside = internalsOf(state);
  const { engine } = inside;
  const binding = bindingOf(state);
  const native = useNativeForm(inside, {
    name: name ?? binding?.name,
    form,
    required,
    isBound: Boolean(binding),
  });
  const errorId = useId();
  const hasFocus = useRef(false);

  const given = useMemo(() => {
    const faults = [typeof error === 'string' ? { message: error } : error]
      .flat()
      .filter((it) => it?.message);
    return faults.length
      ? { message: faults[0]!.message, ids: faults.flatMap((it) => (it as Fault<TId>).ids ?? []) }
      : undefined;
  }, [error]);
  const message = given?.message ?? binding?.message ?? native.message;
  const invalidIds = (given?.ids ?? binding?.ids ?? NONE) as readonly TId[];

  const latestIds = useRef(invalidIds);
  useEffect(() => void (latestIds.current = invalidIds));
  const [firstId] = invalidIds;
  useEffect(() => {
    // While the user works in the tree, it must not move under their hands.
    const id =
      firstId === undefined || hasFocus.current ? undefined : uncoverFault(engine, latestIds.current);
    if (id !== undefined) for (const view of engine.views) view.scrollTo(id, false);
  }, [engine, firstId, message, binding?.submitCount]);

  function handleBlur({ currentTarget, target, relatedTarget }: FocusEvent<HTMLElement>): void {
    if (currentTarget.contains(relatedTarget)) return;
    hasFocus.current = focusedElementNear(target) === target;
    binding?.onBlur();
    onBlur?.();
  }

  return {
    message,
    invalidIds,
    inputs: native.inputs,
    rootProps: { onFocus: () => void (hasFocus.current = true), onBlur: handleBlur },
    ariaProps: {
      'aria-required': required || binding?.isRequired || undefined,
      'aria-invalid': message ? true : undefined,
      'aria-describedby': message ? errorId : undefined,
    },
    errorProps: { ...{ 'data-part': 'error' }, id: errorId, role: 'alert' },
  };
}

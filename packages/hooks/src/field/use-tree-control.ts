import {
  useEffect,
  useId,
  useMemo,
  useRef,
  type AriaAttributes,
  type FocusEvent,
  type HTMLAttributes,
  type RefCallback,
} from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { focusedElementNear } from '../view/elements.ts';
import { bindingOf } from './binding.ts';
import { idsAtFault, idsToMark, type TreeFault } from './field-value.ts';
import { focusFault, uncoverFault } from './focus-fault.ts';
import { flag, idList } from '../view/attributes.ts';
import { isOn, propsStartingWith } from './passed-props.ts';
import { useControlRoot } from './use-control-root.ts';
import type { InputProps } from './use-form-inputs.ts';
import { useNativeForm } from './use-native-form.ts';

/** What makes a view a form control. `aria-*` goes to the element with the role, and `data-*` to the root. */
export interface TreeControlOptions<TId extends Id = Id> extends AriaAttributes {
  /** The root's id. A `<label>` with it as `htmlFor` names and focuses the control. */
  id?: string | undefined;
  /** Submits the value with a native form, one entry for each id. Default: the name of a bound field. */
  name?: string | undefined;
  /** The id of the form, if the view is not inside it. */
  form?: string | undefined;
  /** Stops a native submit while nothing is selected. */
  required?: boolean | undefined;
  /** A message or issues to show. A state from `useTreeField` brings its own. */
  error?: string | TreeFault<TId> | readonly (TreeFault<TId> | undefined)[] | null | undefined;
  /** With `false`, an error marks the control and its rows, and the form around it shows the message. */
  showError?: boolean | undefined;
  /** Called when focus leaves the whole control. */
  onBlur?: (() => void) | undefined;
}

/** What `useTreeControl` returns. */
export interface TreeControl<TId extends Id = Id> {
  /** The error to show, if any. */
  message: string | undefined;
  /** Changes with each refused submit. As the `key` of the message's element, it has the message spoken again. */
  messageKey: number;
  /** The nodes at fault, for `useTreeView`. */
  invalidIds: readonly TId[];
  /** All that is behind the error. `useTreeTable` marks a matrix's cells by it. */
  issues: readonly TreeFault<TId>[];
  /** For the element around the whole control. */
  rootProps: Pick<HTMLAttributes<HTMLElement>, 'id' | 'onFocus' | 'onBlur'>;
  /** For that same element. It makes labels and the element's `focus()` work. */
  rootRef: RefCallback<HTMLElement>;
  /** For the element with the tree's role, after its other props. */
  ariaProps: AriaAttributes;
  /** For the element that shows the message. */
  errorProps: HTMLAttributes<HTMLElement>;
  /** The unseen inputs of a native form. Render each as `<input key={key} {...rest} />`. */
  inputs: readonly (InputProps & { key: string })[];
}

/** The `error` option as a list, without the items that have no message. */
function faultsOf(error: TreeControlOptions['error']): TreeFault[] {
  const given = typeof error === 'string' ? [{ message: error }] : [error].flat();
  return given.filter((fault): fault is TreeFault => Boolean(fault?.message));
}

/** The faults to show: the app's own, or else those of a bound field, or else those of the native form. */
function useFaults<TId extends Id>(
  error: TreeControlOptions['error'],
  bound: readonly TreeFault[] | undefined,
  native: readonly TreeFault[],
) {
  return useMemo(() => {
    const sources = [faultsOf(error), bound, native];
    const issues = (sources.find((faults) => faults?.length) ?? NONE) as readonly TreeFault<TId>[];
    return { issues, invalidIds: issues.flatMap(idsToMark), faultIds: idsAtFault(issues) };
  }, [error, bound, native]);
}

const TAB_STOP = '[data-part="combobox"], :is([data-part="row"], [role^="tree"])[tabindex="0"]';

/** The control's own tab stop, and not that of another view in its title bar or in a cell. */
function findTabStop(root: HTMLElement): HTMLElement | undefined {
  const viewOf = (element: Element) => element.closest('[data-espalier]');
  return [...root.querySelectorAll<HTMLElement>(TAB_STOP)].find((stop) => viewOf(stop) === viewOf(root));
}

/**
 * Makes markup of your own a form control: labels, native submit, `required`, reset, and the error of a bound field.
 * When an error arrives from outside the control, its first node is revealed.
 */
export function useTreeControl<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  options: TreeControlOptions<NoInfer<TId>> = {},
): TreeControl<TId> {
  const { id, name, form, required, error, showError = true, onBlur } = options;
  const { engine, model } = internalsOf(state);
  const { rootRef, setRoot, labelIds } = useControlRoot(findTabStop);
  const binding = bindingOf(state);
  const native = useNativeForm(state, {
    name: name ?? binding?.name,
    form,
    required,
    isBound: Boolean(binding),
    focus: () => (rootRef.current ? rootRef.current.focus() : focusFault(engine, NONE)),
  });
  const errorId = useId();
  const hasFocus = useRef(false);

  const { issues, invalidIds, faultIds } = useFaults<TId>(error, binding?.faults, native.faults);
  const message = issues[0]?.message;

  const [firstId] = faultIds;
  useEffect(() => {
    // While the user works in the tree, it must not move under their hands.
    const id = firstId === undefined || hasFocus.current ? undefined : uncoverFault(engine, faultIds);
    if (id !== undefined) for (const view of engine.views) view.scrollTo(id, false);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- An inline `error` is a new list on every render.
  }, [engine, firstId, message, binding?.submitCount]);

  function handleBlur({ currentTarget, target, relatedTarget }: FocusEvent<HTMLElement>): void {
    if (currentTarget.contains(relatedTarget)) return;
    hasFocus.current = focusedElementNear(target) === target;
    binding?.onBlur();
    onBlur?.();
  }

  const isInvalid = Boolean(message) || isOn(options['aria-invalid']);
  const shown = showError ? message : undefined;
  return {
    message: shown,
    messageKey: native.refusals + (binding?.submitCount ?? 0),
    invalidIds,
    issues,
    inputs: native.inputs,
    rootRef: setRoot,
    rootProps: {
      ...propsStartingWith('data-', {
        ...options,
        'data-selection-mode': model.settings.selectionMode,
        'data-readonly': flag(model.settings.readOnly),
        'data-invalid': flag(isInvalid),
        'data-busy': flag(state.isBusy),
      }),
      ...(id && { id }),
      onFocus() {
        hasFocus.current = true;
      },
      onBlur: handleBlur,
    },
    ariaProps: propsStartingWith('aria-', {
      ...options,
      'aria-labelledby': options['aria-labelledby'] ?? idList(!options['aria-label'] && labelIds),
      'aria-required': required || binding?.isRequired || options['aria-required'],
      'aria-invalid': isInvalid || undefined,
      'aria-describedby': idList(shown && errorId, options['aria-describedby']),
    }),
    errorProps: { ...{ 'data-part': 'error' }, id: errorId, role: 'alert' },
  };
}

import {
  useEffect,
  useId,
  useMemo,
  useState,
  useSyncExternalStore,
  type InputHTMLAttributes,
  type Ref,
} from 'react';
import { fieldMessages } from '../../../core/src/interface/messages.ts';
import {
  countSelected,
  sameLists,
  sameSets,
  without,
  type Lists,
  type Model,
} from '../../../core/src/interface/model.ts';
import type { Engine, Internals } from '../../../core/src/interface/store.ts';
import { TOP, type Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { useFormEvents } from './use-form-events.ts';

/** A longer value joins the form's data when that is read, because so many inputs would slow every click. */
export const MAX_INPUTS = 1000;

export const OUT_OF_SIGHT = {
  position: 'absolute',
  width: 1,
  height: 1,
  opacity: 0,
  pointerEvents: 'none',
} as const;

export type InputProps = InputHTMLAttributes<HTMLInputElement> & { ref?: Ref<HTMLInputElement> };

interface NativeOptions {
  name: string | undefined;
  form: string | undefined;
  required: boolean | undefined;
  /** Whether a form library validates it, which the browser must then not get ahead of. */
  isBound: boolean;
  focus(this: void): void;
}

const never = () => () => undefined;

/** The names that a native submit sends, each with its ids. */
function entriesOf({ selection: { lists }, settings }: Model, name: string): [string, readonly Id[]][] {
  return settings.valueKind === 'exceptions'
    ? [
        [`${name}.include`, lists.include],
        [`${name}.exclude`, lists.exclude],
      ]
    : [[name, lists.include]];
}

/** Whether a value is the one that the tree last asked for. Each request counts once. */
function takeProposal({ selecting }: Engine, lists: Lists): boolean {
  const isProposed = selecting.proposed !== undefined && sameSets(selecting.proposed, lists);
  if (isProposed) selecting.proposed = undefined;
  return isProposed;
}

/** Only a click makes both React and the browser send a checkbox's change. It unchecks, so that it adds no entry. */
export function sendChange(checkbox: HTMLInputElement, name: string): void {
  // React takes the name off again between the click and the browser's own events.
  checkbox.oninput = () => (checkbox.name = name);
  checkbox.name = name;
  checkbox.checked = true;
  checkbox.click();

  checkbox.removeAttribute('name');
}

/**
 * Makes a tree a native form control. Hidden inputs carry the value, and one unseen checkbox stands in for the tree
 * in validation and change events. A text input in its place would stop Enter from submitting a one-field form.
 */
export function useNativeForm(
  { engine, model }: Internals,
  { name, form, required, isBound, focus }: NativeOptions,
) {
  const { t } = useLocale(fieldMessages);
  const { lists } = model.selection;
  const { disabled, readOnly, valueKind } = model.settings;
  const id = useId();
  const [refusals, setRefusals] = useState(0);

  const isServerMarkup = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const isLong = !isServerMarkup && lists.include.length + lists.exclude.length > MAX_INPUTS;
  const entries = name === undefined || isLong ? [] : entriesOf(model, name);
  const isMissing = useMemo(
    () => required && !readOnly && !countSelected(model, TOP).max,
    [required, readOnly, model],
  );
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  const isWaiting = !isBound && model.state.waiting.length > 0;
  const fault = isWaiting ? t('busy') : isMissing ? t(valueKind === 'id' ? 'requiredOne' : 'required') : '';
  if (refusals && !fault) setRefusals(0);

  const {
    element: standIn,
    ref,
    isRefusal,
  } = useFormEvents<HTMLInputElement>(id, {
    reset() {
      const { value, defaultValue } = engine.store.options;
      setRefusals(0);
      // Like a controlled input, a controlled tree with no default is its owner's to reset.
      if (value === undefined || defaultValue !== undefined) engine.selecting.replace(defaultValue, 'reset');
    },
    formdata(input, formData) {
      // The inputs lag behind until the next render, as when `onValueChange` submits the form.
      const latest = engine.store.model;
      if (name === undefined || input.matches(':disabled')) return;
      if (!isLong && sameLists(latest.selection.lists, lists)) return;
      entriesOf(latest, name).forEach(([key, ids], i) => {
        const ofOthers = without(formData.getAll(key) as string[], entries[i]?.[1].map(String) ?? []);
        formData.delete(key);
        for (const id of [...ofOthers, ...ids]) formData.append(key, String(id));
      });
    },
  });

  useEffect(() => standIn?.setCustomValidity(fault), [standIn, fault]);

  // As with an input, the form hears of a change that was made here, and not of a new `value` or a reset.
  useEffect(() => {
    if (name !== undefined && takeProposal(engine, lists) && standIn) sendChange(standIn, name);
  }, [engine, lists, name, standIn]);

  const inputs: (InputProps & { key: string })[] = entries.flatMap(([name, ids], list) =>
    ids.map((id, i) => ({ key: `${list} ${i}`, type: 'hidden', name, value: String(id), form, disabled })),
  );
  if (name !== undefined || required) {
    const refuse = () => setRefusals(refusals + 1);
    inputs.unshift({
      ...{ 'data-part': 'validator' },
      key: id,
      ref,
      id,
      type: 'checkbox',
      form,
      disabled,
      required: isMissing,
      tabIndex: -1,
      'aria-hidden': true,
      style: OUT_OF_SIGHT,
      onClick: (event) => event.stopPropagation(),
      onInvalid: (event) => isRefusal(event.currentTarget) && refuse(),
      // The browser focuses the first invalid control, then points a bubble at it, which goes when the focus does.
      onFocus(event) {
        if (!isRefusal(event.currentTarget)) refuse();
        setTimeout(focus);
      },
    });
  }
  return { inputs, refusals, message: refusals ? fault : undefined };
}

import { useId, useState, type InputHTMLAttributes, type Ref } from 'react';
import { without, type Lists, type ValueKind } from '../../../core/src/interface/model.ts';
import { NONE, sameItems, type Id } from '../../../core/src/interface/tree.ts';
import { useBrowserValue } from '../state/use-browser-value.ts';
import { useFormEvents } from './use-form-events.ts';

/** A longer value joins the form's data when that is read, because so many inputs would slow every click. */
const MAX_INPUTS = 1000;

const OUT_OF_SIGHT = {
  position: 'absolute',
  width: 1,
  height: 1,
  opacity: 0,
  pointerEvents: 'none',
} as const;

export type InputProps = InputHTMLAttributes<HTMLInputElement> & { ref?: Ref<HTMLInputElement> };

/** The names that a native submit sends, each with its ids. */
export type FormEntries = [name: string, ids: readonly Id[]][];

interface InputsOptions {
  form: string | undefined;
  disabled: boolean | undefined;
  /** Whether the browser should call the value missing. */
  isMissing?: boolean | undefined;
  entries: FormEntries;
  /** The entries as they are now. The inputs lag behind until the next render, as when `onValueChange` submits. */
  readEntries(this: void): FormEntries;
  reset(this: void): void;
  /** Takes the focus after a refused submit. */
  focus(this: void): void;
}

/** The entries of one value: its ids under the name, or under two names if it has exceptions. */
export function entriesOf(name: string, { include, exclude }: Lists, kind: ValueKind): FormEntries {
  if (kind !== 'exceptions') return [[name, include]];
  return [
    [`${name}.include`, include],
    [`${name}.exclude`, exclude],
  ];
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
 * The inputs that make a native form control of something that is none. Hidden ones carry the value, and one unseen
 * checkbox, the first, stands in for the control in validation and change events. A text input in its place would
 * stop Enter from submitting a one-field form.
 */
export function useFormInputs({
  form,
  disabled,
  isMissing,
  entries,
  readEntries,
  reset,
  focus,
}: InputsOptions) {
  const id = useId();
  const [refusals, setRefusals] = useState(0);
  const isServerMarkup = useBrowserValue(() => false, true);
  const isLong = !isServerMarkup && entries.reduce((sum, [, ids]) => sum + ids.length, 0) > MAX_INPUTS;
  const rendered = new Map(isLong ? NONE : entries);

  const { element, ref, isRefusal } = useFormEvents<HTMLInputElement>(id, {
    reset() {
      setRefusals(0);
      reset();
    },
    formdata(input, formData) {
      if (input.matches(':disabled')) return;
      const latest = new Map(readEntries());
      for (const name of new Map([...rendered, ...latest]).keys()) {
        const [old = NONE, ids = NONE] = [rendered.get(name), latest.get(name)];
        if (sameItems(old, ids)) continue;
        const ofOthers = without(formData.getAll(name) as string[], old.map(String));
        formData.delete(name);
        for (const id of ofOthers.concat(ids)) formData.append(name, String(id));
      }
    },
  });

  const refuse = () => setRefusals(refusals + 1);
  const inputs: (InputProps & { key: string })[] = [
    {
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
    },
  ];
  for (const [name, ids] of rendered) {
    ids.forEach((id, i) =>
      inputs.push({ key: `${i}:${name}`, type: 'hidden', name, value: String(id), form, disabled }),
    );
  }
  return { inputs, standIn: element, refusals, setRefusals };
}

import {
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type InputHTMLAttributes,
  type Ref,
} from 'react';
import { fieldMessages } from '../../../core/src/interface/messages.ts';
import type { Model } from '../../../core/src/interface/model.ts';
import { factsOf } from '../../../core/src/interface/rules.ts';
import type { Internals } from '../../../core/src/interface/store.ts';
import { useLocale } from '../locale/locale-context.ts';
import { addCaptureListeners, addListeners } from '../view/listeners.ts';
import { focusFault } from './focus-fault.ts';

/** A longer value joins the form's data when that is read, because so many inputs would slow every click. */
const MAX_INPUTS = 1000;

const OUT_OF_SIGHT = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: 0,
  padding: 0,
  border: 0,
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
}

const never = () => () => undefined;

/** The entries that a native submit sends. */
function entriesOf({ selection: { lists }, settings }: Model, name: string): [string, string][] {
  const under = (key: string, ids: typeof lists.include) =>
    ids.map((id): [string, string] => [key, String(id)]);
  return settings.valueKind === 'exceptions'
    ? [...under(`${name}.include`, lists.include), ...under(`${name}.exclude`, lists.exclude)]
    : under(name, lists.include);
}

/** Makes a tree a native form control: it is submitted, required and reset as an input is. */
export function useNativeForm(
  { engine, model }: Internals,
  { name, form, required, isBound }: NativeOptions,
) {
  const { t } = useLocale(fieldMessages);
  const { lists } = model.selection;
  const { disabled, readOnly, valueKind } = model.settings;
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const [wasRefused, setWasRefused] = useState(false);
  const isControl = name !== undefined || Boolean(required);

  const isServerMarkup = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const isLong = !isServerMarkup && lists.include.length + lists.exclude.length > MAX_INPUTS;
  const isMissing = useMemo(
    () => Boolean(required) && factsOf(model).count(null).max === 0,
    [required, model],
  );
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  const isWaiting = !isBound && model.state.waiting.length > 0;
  const fault = isWaiting ? t('busy') : isMissing ? t(valueKind === 'id' ? 'requiredOne' : 'required') : '';
  if (wasRefused && !fault) setWasRefused(false);

  useEffect(() => input?.setCustomValidity(fault), [input, fault]);

  useEffect(() => {
    if (!input) return;

    function reset(event: Event): void {
      const { value, defaultValue } = engine.store.options;
      if (event.target !== input!.form || event.defaultPrevented) return;
      setWasRefused(false);
      // Like a controlled input, a controlled tree with no default is its owner's to reset.
      if (value === undefined || defaultValue !== undefined) engine.selecting.replace(defaultValue, 'reset');
    }

    function addEntries({ target, formData }: FormDataEvent): void {
      if (target !== input!.form || !isLong || name === undefined || input!.matches(':disabled')) return;
      for (const [key, id] of entriesOf(engine.store.model, name)) formData.append(key, id);
    }

    // Not on the form itself: one that is named by `form` may mount later. A reset is heard on its way up,
    // so that the app's own handler has had its chance to cancel it.
    const root = input.getRootNode();
    const stops = [addListeners(root, { reset }), addCaptureListeners(root, { formdata: addEntries })];
    return () => stops.forEach((stop) => stop());
  }, [engine, input, name, isLong]);

  const inputs: (InputProps & { key: string })[] = [];
  if (isControl) {
    inputs.push({
      key: 'validator',
      ref: setInput,
      form,
      disabled,
      readOnly,
      required,
      value: isMissing ? '' : '-',
      tabIndex: -1,
      'aria-hidden': true,
      autoComplete: 'off',
      style: OUT_OF_SIGHT,
      onChange: () => undefined,
      onFocus: () => focusFault(engine, []),
      onInvalid(event) {
        // The message shows under the tree, in place of a bubble that would point at nothing.
        event.preventDefault();
        setWasRefused(true);
        const controls = [
          ...(event.currentTarget.form?.elements ?? [event.currentTarget]),
        ] as HTMLInputElement[];
        const first = controls.find((control) => control.willValidate && !control.validity.valid);
        if (first === event.currentTarget) focusFault(engine, []);
      },
    });
  }
  if (name !== undefined && !isLong) {
    for (const [i, [key, value]] of entriesOf(model, name).entries()) {
      inputs.push({ key: String(i), type: 'hidden', name: key, value, form, disabled });
    }
  }
  return { inputs, message: wasRefused ? fault : undefined };
}

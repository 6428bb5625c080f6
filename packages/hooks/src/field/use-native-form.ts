import { useEffect, useMemo } from 'react';
import { fieldMessages } from '../../../core/src/interface/messages.ts';
import { countSelected, sameSets, type Lists, type Model } from '../../../core/src/interface/model.ts';
import type { Engine, Internals } from '../../../core/src/interface/store.ts';
import { TOP } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { entriesOf, sendChange, useFormInputs } from './use-form-inputs.ts';

interface NativeOptions {
  name: string | undefined;
  form: string | undefined;
  required: boolean | undefined;
  /** Whether a form library validates it, which the browser must then not get ahead of. */
  isBound: boolean;
  focus(this: void): void;
}

/** Whether a value is the one that the tree last asked for. Each request counts once. */
function takeProposal({ selecting }: Engine, lists: Lists): boolean {
  const isProposed = selecting.proposed !== undefined && sameSets(selecting.proposed, lists);
  if (isProposed) selecting.proposed = undefined;
  return isProposed;
}

/** Makes a tree a native form control. */
export function useNativeForm(
  { engine, model }: Internals,
  { name, form, required, isBound, focus }: NativeOptions,
) {
  const { t } = useLocale(fieldMessages);
  const { lists } = model.selection;
  const { disabled, readOnly, valueKind } = model.settings;
  const isMissing = useMemo(
    () => required && !readOnly && !countSelected(model, TOP).max,
    [required, readOnly, model],
  );
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  const isWaiting = !isBound && model.state.waiting.length > 0;
  const fault = isWaiting ? t('busy') : isMissing ? t(valueKind === 'id' ? 'requiredOne' : 'required') : '';

  const entriesIn = ({ selection }: Model) =>
    name === undefined ? [] : entriesOf(name, selection.lists, valueKind === 'exceptions');
  const { inputs, standIn, refusals, setRefusals } = useFormInputs({
    form,
    disabled,
    isMissing,
    entries: entriesIn(model),
    readEntries: () => entriesIn(engine.store.model),
    reset() {
      const { value, defaultValue } = engine.store.options;
      // Like a controlled input, a controlled tree with no default is its owner's to reset.
      if (value === undefined || defaultValue !== undefined) engine.selecting.replace(defaultValue, 'reset');
    },
    focus,
  });
  if (refusals && !fault) setRefusals(0);

  useEffect(() => standIn?.setCustomValidity(fault), [standIn, fault]);

  // As with an input, the form hears of a change that was made here, and not of a new `value` or a reset.
  useEffect(() => {
    if (name !== undefined && takeProposal(engine, lists) && standIn) sendChange(standIn, name);
  }, [engine, lists, name, standIn]);

  return {
    inputs: name !== undefined || required ? inputs : [],
    refusals,
    message: refusals ? fault : undefined,
  };
}

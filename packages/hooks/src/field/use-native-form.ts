import { useEffect, useMemo, useRef, useState } from 'react';
import { fieldMessages } from '../../../core/src/interface/messages.ts';
import { countSelected } from '../../../core/src/interface/model.ts';
import { internalsOf } from '../../../core/src/interface/store.ts';
import { NONE, TOP } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { fieldValueOf, type TreeFault } from './field-value.ts';
import { sendChange, useFormInputs } from './use-form-inputs.ts';
import { keepValidity } from './validity.ts';

interface NativeOptions {
  name: string | undefined;
  form: string | undefined;
  required: boolean | undefined;
  /** Whether a form library validates it, which the browser must then not get ahead of. */
  isBound: boolean;
  /** Focuses the control's tab stop. */
  focus(this: void): void;
}

/** Makes a tree or a matrix a native form control. */
export function useNativeForm(state: unknown, { name, form, required, isBound, focus }: NativeOptions) {
  const { t } = useLocale(fieldMessages);
  const { model } = internalsOf(state);
  const { disabled, readOnly, isFrozen } = model.settings;
  const value = useMemo(() => fieldValueOf(state), [state]);
  const hasRules = value.validate !== undefined;

  const isMissing = useMemo(
    () =>
      required &&
      !readOnly &&
      value.parts.every((part) => countSelected(part.model.selection, TOP).max === 0),
    [required, readOnly, value],
  );
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  const isWaiting = !isBound && model.state.waiting.length > 0;
  const takesOne = value.parts[0]?.model.settings.valueKind === 'id';
  const missingText = isMissing ? t(takesOne ? 'requiredOne' : 'required') : undefined;
  const message = isWaiting ? t('busy') : missingText;

  /** Faults that are not shown yet cause no render. */
  const found = useRef<readonly TreeFault[]>(NONE);
  const { inputs, standIn, refusals, setRefusals } = useFormInputs({
    form,
    disabled,
    isMissing,
    entries: name === undefined ? [] : value.entriesUnder(name),
    readEntries: () => (name === undefined ? [] : value.latestEntriesUnder(name)),
    reset: value.reset,
    focus: () => (hasRules ? value.focusFault(found.current) : focus()),
  });
  // A missing value is told once for each refusal. Rules go on being told from the first one, as form libraries do.
  if (refusals > 0 && message === undefined && !hasRules) setRefusals(0);

  // As with an input, the form hears of a change that was made here, and not of a new `value` or a reset.
  const hasChanged = useRef(false);
  useEffect(() => {
    // Each change is taken once, so a view that has no use for it leaves it to another.
    if (name === undefined && !hasRules) return;
    const changed = value.parts.filter((part) => part.userChanges.takeLatest(part.model.selection));
    if (!changed.length || !standIn) return;
    hasChanged.current = true;
    if (name !== undefined) sendChange(standIn, name);
  }, [value, name, hasRules, standIn]);

  const known = useMemo(() => (message === undefined ? NONE : [{ message }]), [message]);
  const validate = isBound || isFrozen ? undefined : value.validate;
  const [shown, setShown] = useState<readonly TreeFault[]>(NONE);
  useEffect(() => {
    if (!standIn) return;
    // With no form to refuse anything, rules are told from the first change on.
    const isShown = hasRules && (refusals > 0 || (hasChanged.current && !standIn.form));
    return keepValidity(standIn, { known, validate, busyText: t('busy') }, (faults) => {
      found.current = faults;
      setShown(isShown && faults.length > 0 ? faults : NONE);
    });
  }, [standIn, known, validate, hasRules, refusals, t]);

  const takesPart = name !== undefined || required || hasRules;
  return {
    inputs: takesPart ? inputs : NONE,
    refusals,
    faults: refusals > 0 && known.length > 0 ? known : shown,
  };
}

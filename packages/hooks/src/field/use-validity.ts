import { useEffect, useMemo, useRef, useState } from 'react';
import { fieldMessages } from '../../../core/src/interface/messages.ts';
import type { Engine } from '../../../core/src/interface/store.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { FieldValue, TreeFault } from './field-value.ts';

interface ValidityOptions {
  /** A fault that is known already. While there is one, the rules are not run. */
  message: string | undefined;
  validate: FieldValue['validate'];
  /** Whether the user is to see the faults yet. */
  isShown: boolean;
}

/** Tells the browser whether a control's value is valid, through the input that stands in for the control. */
export function useValidity(
  { store }: Engine,
  standIn: HTMLInputElement | undefined,
  { message, validate, isShown }: ValidityOptions,
) {
  const { t } = useLocale(fieldMessages);
  const known = useMemo(() => (message === undefined ? undefined : [{ message }]), [message]);
  /** Faults that are not shown yet cause no render. */
  const latest = useRef<readonly TreeFault[]>(NONE);
  const [shown, setShown] = useState<readonly TreeFault[]>(NONE);

  useEffect(() => {
    if (!standIn) return;
    let isCurrent = true;
    const settle = (faults: readonly TreeFault[]) => {
      if (!isCurrent) return;
      latest.current = faults;
      standIn.setCustomValidity(faults[0]?.message ?? '');
      setShown(isShown && faults.length > 0 ? faults : NONE);
    };

    const result = known ?? validate?.() ?? NONE;
    if (result instanceof Promise) {
      standIn.setCustomValidity(t('busy'));
      result.then(settle, (error: unknown) => {
        store.report(error instanceof Error ? error : String(error));
        settle([{ message: t('invalid') }]);
      });
    } else settle(result);
    return () => {
      isCurrent = false;
    };
  }, [store, standIn, known, validate, isShown, t]);

  return { faults: isShown ? (known ?? shown) : NONE, latestFaults: () => latest.current };
}

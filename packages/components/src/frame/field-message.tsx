import { memo, type MouseEvent } from 'react';
import type { TreeState } from '../../../core/src/interface/store.ts';
import type { TreeControl } from '../../../hooks/src/interface/field.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';

/** React writes to an input on each render, changed or not, and a value may have a thousand. */
const ValueInput = /* @__PURE__ */ memo((props: object) => <input {...props} />);

/** A control's error and its unseen form inputs. */
export function FieldMessage({ state, control }: { state: TreeState; control: TreeControl }) {
  const { t } = useLocale();
  const { message, messageKey, invalidIds, errorProps, inputs } = control;
  // The first input stands in for the control in the browser's validation. The rest hold the value.
  const [standIn, ...values] = inputs.map(({ key, ...input }, index) =>
    index === 0 ? <input key={key} {...input} /> : <ValueInput key={key} {...input} />,
  );
  // An id that no longer exists has no row to uncheck, so the user needs another way out.
  const hasUnknownFault = invalidIds.length > 0 && invalidIds.includes(state.unknownIds[0]!);

  function removeUnknown({ currentTarget }: MouseEvent): void {
    state.pruneValue();
    // The button goes away, and would take the focus with it.
    currentTarget.closest<HTMLElement>('[data-espalier]')?.focus();
  }

  return (
    <>
      {(message || hasUnknownFault) && (
        <div data-part="message">
          {message && (
            <p key={messageKey} {...errorProps}>
              {message}
            </p>
          )}
          {hasUnknownFault && (
            <button type="button" data-part="button" onClick={removeUnknown}>
              {t('removeUnknown')}
            </button>
          )}
        </div>
      )}
      {standIn}
      {/* In an element of their own, they come and go without the page's sibling selectors restyling the view. */}
      {standIn && <span hidden>{values}</span>}
    </>
  );
}

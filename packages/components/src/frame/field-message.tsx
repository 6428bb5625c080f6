import type { TreeState } from '../../../core/src/interface/store.ts';
import type { TreeControl } from '../../../hooks/src/interface/field.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';

/** A control's error and its unseen form inputs. */
export function FieldMessage({ state, control }: { state: TreeState; control: TreeControl }) {
  const { t } = useLocale();
  const { message, messageKey, invalidIds, errorProps, inputs } = control;
  // An id that no longer exists has no row to uncheck, so the user needs another way out.
  const hasUnknownFault = invalidIds.length > 0 && invalidIds.includes(state.unknownIds[0]!);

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
            <button type="button" data-part="button" onClick={state.pruneValue}>
              {t('removeUnknown')}
            </button>
          )}
        </div>
      )}
      {inputs.map(({ key, ...input }) => (
        <input key={key} {...input} />
      ))}
    </>
  );
}

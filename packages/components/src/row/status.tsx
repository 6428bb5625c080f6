import type { StatusRow } from '../../../core/src/interface/model.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { BusyIndicator } from '../progress-bar/busy-indicator.tsx';

/**
 * What a status row shows. The row itself is the control, by click, Enter or Space, and the button is there for
 * the eye and the pointer. Give it its kind as a key: React cannot insert beside a text that a browser has translated.
 */
export function Status({ kind }: Pick<StatusRow, 'kind'>) {
  const { t } = useLocale();
  return (
    <span data-part="row-status">
      {kind === 'loading' && <BusyIndicator label={t('loading')} />}
      {kind === 'error' && <span role="alert">{t('loadFailed')}</span>}{' '}
      {(kind === 'error' || kind === 'more') && (
        <button type="button" data-part="row-button" tabIndex={-1}>
          {t(kind === 'error' ? 'retry' : 'loadMore')}
        </button>
      )}
    </span>
  );
}

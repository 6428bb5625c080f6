import type { ReactNode } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import type { TablePages } from '../../../hooks/src/interface/tables.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { LastIcon, NextIcon } from '../table/icons.tsx';

/** Says which rows are shown, and turns the pages. */
export function Pager({ label, pages }: { label: string; pages: TablePages }) {
  const { t } = useLocale(tableMessages);
  const { page, pageSize, setPage, count, total } = pages;
  const range = {
    first: Math.min(total, (page - 1) * pageSize + 1),
    last: Math.min(total, page * pageSize),
    total,
  };

  function button(name: keyof typeof tableMessages, to: number, icon: ReactNode) {
    const isOff = to === page || to < 1 || to > count;
    return (
      // A disabled button would drop the focus on reaching the last page.
      <button
        type="button"
        data-part="icon-button"
        data-direction={name === 'firstPage' || name === 'previousPage' ? 'back' : 'on'}
        aria-label={t(name)}
        aria-disabled={isOff}
        onClick={isOff ? undefined : () => setPage(to)}
      >
        {icon}
      </button>
    );
  }

  return (
    <nav aria-label={t('pages', { label })} data-part="pager">
      <span data-part="page-range">{t('pageRange', range)}</span>
      {button('firstPage', 1, <LastIcon />)}
      {button('previousPage', page - 1, <NextIcon />)}
      <span aria-live="polite" data-part="page-number">
        {t('pageNumber', { page, count })}
      </span>
      {button('nextPage', page + 1, <NextIcon />)}
      {button('lastPage', count, <LastIcon />)}
    </nav>
  );
}

import { tableMessages } from '../../../core/src/interface/messages.ts';
import { labelOf } from '../../../core/src/interface/tables.ts';
import {
  useColumnMenu,
  type Column,
  type ColumnActions,
  type ColumnLayout,
} from '../../../hooks/src/interface/tables.ts';
import { OUTSIDE_FORM, useLocale } from '../../../hooks/src/interface/view.ts';
import { ArrowIcon, ColumnsIcon } from './icons.tsx';

interface Props {
  layout: ColumnLayout;
  actions: ColumnActions;
}

/** A disclosure with plain controls, so that all a drag or a shortcut does to a column has a click too. */
export function ColumnMenu({ layout, actions, isDisabled }: Props & { isDisabled: boolean }) {
  const { t } = useLocale(tableMessages);
  const { isOpen, rootProps, buttonProps, panelProps } = useColumnMenu();

  const side = (pin: Column['pin']) => layout.arranged.filter((column) => column.pin === pin);
  return (
    <div {...rootProps} data-part="column-menu">
      <button {...buttonProps} data-part="column-menu-button" disabled={isDisabled}>
        <ColumnsIcon />
        <span>{t('columns')}</span>
      </button>
      {isOpen && (
        <div {...panelProps} aria-label={t('columns')} data-part="column-list">
          <ColumnList
            layout={layout}
            actions={actions}
            columns={[...side('start'), ...side(undefined), ...side('end')]}
          />
          <div data-part="column-list-actions">
            <button type="button" data-part="button" onClick={actions.reset}>
              {t('resetColumns')}
            </button>
            <button
              type="button"
              data-part="button"
              aria-disabled={!actions.sortRules.length}
              onClick={actions.clearSort}
            >
              {t('clearSort')}
            </button>
          </div>
        </div>
      )}
    </div>
  );
}

function ColumnList({ layout, actions, columns }: Props & { columns: readonly Column[] }) {
  const { t } = useLocale(tableMessages);
  return (
    <ul>
      {columns.map((column) => (
        <li key={column.id}>
          <div data-part="column-item">
            {column.columns ? (
              <span>{labelOf(column)}</span>
            ) : (
              <label>
                <input
                  {...OUTSIDE_FORM}
                  type="checkbox"
                  checked={!layout.hidden.includes(column.id)}
                  disabled={!actions.canHide(column)}
                  onChange={(event) => {
                    event.stopPropagation();
                    actions.setHidden(column, !event.target.checked);
                  }}
                />
                <span>{labelOf(column)}</span>
              </label>
            )}
            {[-1, 1].map((step) => (
              // A disabled button would drop the focus when its column reaches the end.
              <button
                key={step}
                type="button"
                data-part="icon-button"
                data-direction={step < 0 ? 'up' : 'down'}
                aria-label={t(step < 0 ? 'moveColumnBack' : 'moveColumnOn', { label: labelOf(column) })}
                aria-disabled={actions.neighbourOf(column, step) === undefined}
                onClick={() => actions.move(column, actions.neighbourOf(column, step))}
              >
                <ArrowIcon />
              </button>
            ))}
          </div>
          {column.columns && <ColumnList layout={layout} actions={actions} columns={column.columns} />}
        </li>
      ))}
    </ul>
  );
}

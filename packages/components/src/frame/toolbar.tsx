import type { TreeState } from '../../../core/src/interface/store.ts';
import {
  useLocale,
  useTreeReview,
  useTreeSearch,
  useTreeSummary,
} from '../../../hooks/src/interface/view.ts';
import { CrossIcon, SearchIcon } from '../row/icons.tsx';
import { AllBox } from './all-box.tsx';
import type { ViewProps } from './view-props.ts';

interface PartProps {
  state: TreeState;
  isDisabled: boolean;
}

interface Props extends PartProps, Pick<ViewProps, 'label' | 'searchable' | 'showSelectAll' | 'showCount'> {
  isMultiple: boolean;
}

/** The bar above the rows. */
export function Toolbar({
  state,
  label,
  searchable,
  showSelectAll,
  showCount,
  isDisabled,
  isMultiple,
}: Props) {
  const { t } = useLocale();
  const hasSelectAll = showSelectAll && isMultiple;
  if (!searchable && !hasSelectAll && !showCount) return null;

  return (
    <div data-part="toolbar">
      {searchable && <SearchBox state={state} label={label} isDisabled={isDisabled} />}
      {hasSelectAll && (
        <label data-part="select-all">
          <SelectAllBox state={state} isDisabled={isDisabled} />
          <span>{t('selectAll')}</span>
        </label>
      )}
      {showCount === 'toggle' ? (
        <ReviewToggle state={state} isDisabled={isDisabled} />
      ) : (
        showCount && <Count state={state} />
      )}
    </div>
  );
}

function SearchBox({ state, label, isDisabled }: PartProps & { label: string }) {
  const { t } = useLocale();
  const { text, inputProps, clear } = useTreeSearch(state);
  return (
    <div data-part="search">
      <SearchIcon />
      <input
        {...inputProps}
        aria-label={t('searchIn', { label })}
        placeholder={t('search')}
        disabled={isDisabled}
      />
      {text && !isDisabled && (
        // Escape clears too, so this needs no tab stop. The box keeps the focus.
        <button
          type="button"
          data-part="clear"
          tabIndex={-1}
          aria-label={t('clearSearch')}
          onMouseDown={(event) => event.preventDefault()}
          onClick={clear}
        >
          <CrossIcon />
        </button>
      )}
    </div>
  );
}

/** A native checkbox for the whole tree. */
export function SelectAllBox({ state, isDisabled, tabIndex }: PartProps & { tabIndex?: number }) {
  const { t } = useLocale();
  const { checkState, toggleAll, canToggleAll } = useTreeSummary(state);
  return (
    <AllBox
      label={t('selectAll')}
      checkState={checkState}
      canToggle={canToggleAll && !isDisabled}
      toggle={toggleAll}
      tabIndex={tabIndex}
    />
  );
}

function useCountText(state: TreeState): string {
  const { t } = useLocale();
  const { count, isExact, hiddenCount } = useTreeSummary(state);
  const selected = t(isExact ? 'selectedCount' : 'selectedAtLeast', { count });
  return hiddenCount ? `${selected} · ${t('hiddenCount', { count: hiddenCount })}` : selected;
}

function Count({ state }: { state: TreeState }) {
  return (
    <span data-part="count" role="status">
      {useCountText(state)}
    </span>
  );
}

function ReviewToggle({ state, isDisabled }: PartProps) {
  const { t } = useLocale();
  const { isReviewing, toggle } = useTreeReview(state);
  const text = useCountText(state);

  // Text inside a button is not announced when it changes, so the button lies behind its text.
  return (
    <span data-part="count">
      <button
        type="button"
        data-part="review"
        title={t('showSelected')}
        aria-label={text}
        aria-pressed={isReviewing}
        disabled={isDisabled}
        onClick={toggle}
      />
      <span role="status">{text}</span>
    </span>
  );
}

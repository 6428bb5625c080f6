import { selectMessages } from '../../../core/src/interface/messages.ts';
import type { TreeSelectParts } from '../../../hooks/src/interface/select.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { ChevronIcon, CrossIcon } from '../row/icons.tsx';
import { Chips, ChipText } from './chips.tsx';
import type { TreeSelectProps } from './props.ts';

/** The box that is always there: chips, the combobox, and the clear button. */
export function Control({ props, select }: { props: TreeSelectProps; select: TreeSelectParts }) {
  const { label, placeholder, renderChip } = props;
  const { isMultiple, chips, valueText, boxProps, comboboxProps, hintProps, clearProps } = select;
  const { t } = useLocale(selectMessages);
  const [first] = chips;
  const isEmpty = !first && !select.moreText;

  function renderValue() {
    if (isEmpty) return <span data-part="placeholder">{placeholder ?? t('selectPlaceholder')}</span>;
    if (!isMultiple && first) return <ChipText key={first.key} chip={first} renderChip={renderChip} />;
    // A screen reader gives a combobox's content as its value.
    return <span data-part="announcer">{valueText}</span>;
  }

  return (
    <div {...boxProps}>
      {isMultiple && !isEmpty && <Chips select={select} label={label} renderChip={renderChip} />}
      <button {...comboboxProps}>{renderValue()}</button>
      {hintProps && <span {...hintProps} />}
      {clearProps && (
        <button {...clearProps}>
          <CrossIcon />
        </button>
      )}
      <span data-part="arrow">
        <ChevronIcon />
      </span>
    </div>
  );
}

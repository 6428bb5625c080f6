import type { MouseEvent } from 'react';
import { selectMessages } from '../../../core/src/interface/messages.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import type { TreeChip, TreeChips } from '../../../hooks/src/interface/select.ts';
import { flag, useLocale } from '../../../hooks/src/interface/view.ts';
import { CrossIcon } from '../row/icons.tsx';
import type { TreeSelectProps } from './props.ts';

export const wordsOf = ({ label, exceptions }: TreeChip) => (exceptions ? `${label} ${exceptions}` : label);

/** A chip's text. Its path shows on hover, since many nodes share a label. */
export function ChipText({ chip, renderChip }: { chip: TreeChip } & Pick<TreeSelectProps, 'renderChip'>) {
  const own = renderChip?.(chip);
  return (
    <span
      data-part="chip-text"
      title={[chip.path.join(' › '), chip.exceptions].filter(Boolean).join('\n') || undefined}
    >
      {own === undefined ? (
        <>
          <bdi>{chip.label}</bdi>
          {chip.exceptions && <span data-part="chip-exceptions"> {chip.exceptions}</span>}
        </>
      ) : (
        own
      )}
    </span>
  );
}

interface Props extends TreeChips, Pick<TreeSelectProps, 'label' | 'renderChip'> {
  invalidIds: readonly Id[];
  isDisabled: boolean;
  /** Called before a chip is removed. */
  onRemove(this: void, event: MouseEvent): void;
}

/** The selection as a list of removable chips. */
export function Chips({ chips, moreCount, label, renderChip, invalidIds, isDisabled, onRemove }: Props) {
  const { t } = useLocale(selectMessages);
  return (
    <ul data-part="chips" role="list" aria-label={t('chips', { label })}>
      {chips.map((chip) => (
        <li
          key={chip.key}
          data-part="chip"
          data-status={chip.status}
          data-invalid={flag(invalidIds.includes(chip.id))}
        >
          <ChipText chip={chip} renderChip={renderChip} />
          {chip.remove && !isDisabled && (
            <button
              type="button"
              data-part="chip-remove"
              tabIndex={-1}
              aria-label={t('removeChip', { label: wordsOf(chip) })}
              onClick={(event) => {
                onRemove(event);
                chip.remove?.();
              }}
            >
              <CrossIcon />
            </button>
          )}
        </li>
      ))}
      {moreCount > 0 && (
        <li data-part="more-chips">
          {t(chips.length ? 'moreChips' : 'selectedCount', { count: moreCount })}
        </li>
      )}
    </ul>
  );
}

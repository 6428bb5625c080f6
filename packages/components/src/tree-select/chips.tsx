import { selectMessages } from '../../../core/src/interface/messages.ts';
import type { TreeChip, TreeSelectParts } from '../../../hooks/src/interface/select.ts';
import { flag, useLocale } from '../../../hooks/src/interface/view.ts';
import { CrossIcon } from '../row/icons.tsx';
import type { TreeSelectProps } from './props.ts';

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
          {chip.exceptions && <span data-part="chip-exceptions">{` ${chip.exceptions}`}</span>}
        </>
      ) : (
        own
      )}
    </span>
  );
}

interface Props extends Pick<TreeSelectProps, 'label' | 'renderChip'> {
  select: TreeSelectParts;
}

/** The selection as a list of removable chips. */
export function Chips({ select: { chips, moreText, chipBarProps }, label, renderChip }: Props) {
  const { t } = useLocale(selectMessages);
  return (
    <div {...chipBarProps}>
      <ul data-part="chips" role="list" aria-label={t('chips', { label })}>
        {chips.map((chip) => (
          <li
            key={chip.key}
            data-part="chip"
            data-status={chip.status}
            data-invalid={flag(chip.isInvalid)}
            data-removable={flag(chip.removeProps)}
          >
            <ChipText chip={chip} renderChip={renderChip} />
            {chip.removeProps && (
              <button {...chip.removeProps}>
                <CrossIcon />
              </button>
            )}
          </li>
        ))}
        {moreText && <li data-part="more-chips">{moreText}</li>}
      </ul>
    </div>
  );
}

import { useId, useState, type KeyboardEvent } from 'react';
import { navigationMessages } from '../../../core/src/interface/messages.ts';
import type { Crumb } from '../../../hooks/src/interface/navigation.ts';
import { focusedElementNear, useLocale } from '../../../hooks/src/interface/view.ts';
import type { Menu } from '../menu/menu.tsx';
import type { RowContentProps } from '../row/row-content.ts';

const loadMenu = () => import('../menu/menu.tsx');

interface Props extends Pick<RowContentProps, 'linkComponent'> {
  crumbs: readonly Crumb[];
  /** Called if the menu's code cannot be fetched. */
  onUnavailable(this: void): void;
}

/** A menu button for the middle of a long path. The menu's code is fetched when it is first wanted. */
export function FoldedCrumbs({ crumbs, linkComponent, onUnavailable }: Props) {
  const [open, setOpen] = useState<{ Menu: typeof Menu; anchor: HTMLElement; startAt: 'first' | 'last' }>();
  const { t } = useLocale(navigationMessages);
  const label = t('foldedCrumbs', { count: crumbs.length });
  const id = useId();

  function show(anchor: HTMLElement, startAt: 'first' | 'last'): void {
    // Safari does not focus a button that is clicked, and the menu gives the focus back to what had it.
    anchor.focus();
    loadMenu().then(({ Menu }) => {
      // The user may have gone on while the code was loading.
      if (focusedElementNear(anchor) === anchor) setOpen({ Menu, anchor, startAt });
    }, onUnavailable);
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    show(event.currentTarget, event.key === 'ArrowUp' ? 'last' : 'first');
  }

  return (
    <>
      <button
        type="button"
        data-part="fold"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={Boolean(open)}
        aria-controls={open && id}
        onClick={(event) => (open ? setOpen(undefined) : show(event.currentTarget, 'first'))}
        onKeyDown={handleKeyDown}
      >
        …
      </button>
      {open && (
        <open.Menu
          id={id}
          label={label}
          anchor={open.anchor}
          startAt={open.startAt}
          linkComponent={linkComponent}
          items={crumbs.map(({ label, icon, href, onClick }) => ({
            label,
            icon,
            href,
            onSelect: onClick,
            disabled: href === undefined && !onClick,
          }))}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}

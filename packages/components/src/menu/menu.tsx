import { safeHref } from '../../../core/src/interface/model.ts';
import {
  tidyEntries,
  useMenu,
  type MenuEntry,
  type MenuItem,
  type MenuOptions,
} from '../../../hooks/src/interface/editing.ts';
import { flag, useLocale, type PartProps } from '../../../hooks/src/interface/view.ts';
import type { RowContentProps } from '../row/row-content.ts';

const KEY_SIGNS: Record<string, string> = {
  Control: 'Ctrl',
  'Meta+': '⌘',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

export interface MenuProps extends MenuOptions, Pick<RowContentProps, 'linkComponent'> {
  /** The accessible name. */
  label: string;
  items: readonly MenuEntry[];
  id?: string | undefined;
}

/** A menu that is open while it is mounted. */
export function Menu({ label, items, id, linkComponent, ...options }: MenuProps) {
  const { menuProps, menuRef, close } = useMenu(options);
  const { dir } = useLocale();
  const Link = linkComponent ?? 'a';
  const entries = tidyEntries(items);
  const hasIcons = entries.some((entry) => entry !== 'separator' && entry.icon);

  function renderItem({ label, icon, shortcut, disabled, href, onSelect }: MenuItem, key: number) {
    const props: PartProps = {
      'data-part': 'menu-item',
      'data-disabled': flag(disabled),
      role: 'menuitem',
      tabIndex: -1,
      'aria-disabled': disabled || undefined,
      'aria-keyshortcuts': shortcut,
      onClick(event) {
        if (disabled) return;
        close();
        onSelect?.(event);
      },
      children: (
        <>
          {hasIcons && (
            <span data-part="menu-icon" aria-hidden="true">
              {icon}
            </span>
          )}
          <span data-part="menu-label">{label}</span>
          {shortcut && (
            <kbd data-part="menu-shortcut" aria-hidden="true" dir="ltr">
              {shortcut.replace(/Control|Meta\+|Arrow\w+/g, (key) => KEY_SIGNS[key] ?? key)}
            </kbd>
          )}
        </>
      ),
    };
    const address = disabled ? undefined : safeHref(href);
    return address === undefined ? (
      <div key={key} {...props} />
    ) : (
      <Link key={key} {...props} href={address} />
    );
  }

  return (
    <div
      {...menuProps}
      ref={menuRef}
      id={id}
      aria-label={label}
      dir={dir}
      data-espalier="menu"
      data-part="root"
    >
      {entries.map((entry, i) =>
        entry === 'separator' ? (
          <div key={i} role="separator" data-part="menu-separator" />
        ) : (
          renderItem(entry, i)
        ),
      )}
    </div>
  );
}

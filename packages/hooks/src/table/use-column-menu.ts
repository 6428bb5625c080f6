import {
  useEffect,
  useId,
  useRef,
  useState,
  type ButtonHTMLAttributes,
  type HTMLAttributes,
  type RefCallback,
  type RefObject,
} from 'react';
import { onOutside } from '../menu/dismiss.ts';
import { useEscape } from '../view/use-escape.ts';

/** What `useColumnMenu` returns. */
export interface ColumnMenuParts {
  /** Whether to render the panel. */
  isOpen: boolean;
  /** For the element around the button and the panel. */
  rootProps: { ref: RefCallback<HTMLElement> };
  /** For the button that opens and closes the panel. */
  buttonProps: ButtonHTMLAttributes<HTMLButtonElement> & { ref: RefObject<HTMLButtonElement | null> };
  /** For the panel. Give it an `aria-label`. */
  panelProps: HTMLAttributes<HTMLElement>;
}

/**
 * Opens and closes a panel of controls for a table's `columnActions`. Escape closes it ahead of a dialog around the
 * table, and so does a press or the focus anywhere else.
 *
 * @example
 * ```tsx
 * const { isOpen, rootProps, buttonProps, panelProps } = useColumnMenu();
 * <div {...rootProps}>
 *   <button {...buttonProps}>Columns</button>
 *   {isOpen && <div {...panelProps} aria-label="Columns">{checkboxes}</div>}
 * </div>;
 * ```
 */
export function useColumnMenu(): ColumnMenuParts {
  const panelId = useId();
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [isOpen, setIsOpen] = useState(false);

  useEffect(() => {
    if (!isOpen || !root) return;
    const stops = ['pointerdown', 'focusin'].map((type) => onOutside(type, [root], () => setIsOpen(false)));
    return () => stops.forEach((stop) => stop());
  }, [isOpen, root]);

  useEscape(isOpen && root, () => {
    setIsOpen(false);
    button.current?.focus();
    return true;
  });

  return {
    isOpen,
    rootProps: { ref: setRoot },
    buttonProps: {
      ref: button,
      type: 'button',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? panelId : undefined,
      onClick({ currentTarget }) {
        // Safari does not focus a button that is clicked, and Escape goes by the focus.
        currentTarget.focus();
        setIsOpen(!isOpen);
      },
    },
    panelProps: { id: panelId, role: 'group' },
  };
}

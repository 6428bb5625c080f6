import { useBrowserValue } from '../state/use-browser-value.ts';
import { isOrcaPlatform } from '../view/orca.ts';

const isFirefox = () => navigator.userAgent.includes('Firefox');

/** Whether the page runs in Firefox. It is `false` on the server and while hydrating. */
export function useIsFirefox(): boolean {
  return useBrowserValue(isFirefox, false);
}

/**
 * Whether the popover can have the role of a dialog. Firefox on Linux reports any dialog as a new window. Orca then
 * takes the arrow keys for reading the page, and they never reach the rows.
 */
export function useCanBeDialog(): boolean {
  return !(useIsFirefox() && isOrcaPlatform());
}

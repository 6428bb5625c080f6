import type { MouseEvent } from 'react';

/** Whether a click is on a notice's button, such as Retry. That goes away when it is used, and takes the focus with it. */
export function isOnNoticeButton({ nativeEvent }: MouseEvent): boolean {
  return (nativeEvent.target as Element).closest('[data-part="notice"] button') !== null;
}

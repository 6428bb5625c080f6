import type { KeyboardEvent } from 'react';

/** Whether a key would put a character other than a space into a text box. */
export function isTyping(event: KeyboardEvent): boolean {
  const { key } = event;
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isShortcut && (key === 'Dead' || key === 'Process' || ([...key].length === 1 && key !== ' '));
}

import type { KeyboardEvent } from 'react';

/** Whether Ctrl or Command is held. Some keyboards type letters with AltGr, which reports Ctrl too. */
export function isShortcut(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
}

/** Whether a key is an input method's. Safari sends the last Enter after the composition, with the code 229. */
export function isComposing(event: globalThis.KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether a key would put a character other than a space into a text box. */
export function isTyping(event: KeyboardEvent): boolean {
  const { key } = event;
  return (
    !isShortcut(event) && (key === 'Dead' || key === 'Process' || ([...key].length === 1 && key !== ' '))
  );
}

/** Whether a key pastes. */
export function isPasteKey(event: KeyboardEvent): boolean {
  return isShortcut(event) ? letterOf(event) === 'v' : event.shiftKey && event.key === 'Insert';
}

/** The letter of a key. On a keyboard without Latin letters, a shortcut is known by its place. */
export function letterOf({ key, code }: { key: string; code: string }): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  return /^[ -~]$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1]?.toLowerCase();
}

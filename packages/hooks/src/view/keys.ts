import type { KeyboardEvent } from 'react';

/** Whether Ctrl or Command is held. Some keyboards type letters with AltGr, which reports Ctrl too. */
export function isShortcut(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
}

/** The `keyCode` of a key that an input method has taken. */
const INPUT_METHOD_CODE = 229;

/** Whether a key is an input method's. Safari sends the last Enter after the composition, and only its code tells. */
export function isComposing(event: globalThis.KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_CODE;
}

/** Whether an event's `key` is a character, rather than a name such as "Enter". */
export const isCharacter = (key: string) => [...key].length === 1;

/** Whether a key would put a character other than a space into a text box. */
export function isTyping(event: KeyboardEvent): boolean {
  const { key } = event;
  if (isShortcut(event) || key === ' ') return false;
  return isCharacter(key) || key === 'Dead' || key === 'Process';
}

/** Whether a key pastes. */
export function isPasteKey(event: KeyboardEvent): boolean {
  return isShortcut(event) ? letterOf(event) === 'v' : event.shiftKey && event.key === 'Insert';
}

/** The letter of a key. On a keyboard without Latin letters, a shortcut is known by its place. */
export function letterOf({ key, code }: { key: string; code: string }): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  const isOtherAscii = /^[ -~]$/.test(key);
  if (isOtherAscii) return undefined;
  return /^Key(.)$/.exec(code)?.[1]?.toLowerCase();
}

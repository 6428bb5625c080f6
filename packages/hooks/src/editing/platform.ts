export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.platform);
}

/** Whether the key that copies in the system's own file manager is down. */
export function isCopyModifier({ altKey, ctrlKey }: { altKey: boolean; ctrlKey: boolean }): boolean {
  return isApple() ? altKey : ctrlKey;
}

/** The letter of a key. On a keyboard without Latin letters, a shortcut is known by its place. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  return /^[ -~]$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1]?.toLowerCase();
}

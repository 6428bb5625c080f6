export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.platform);
}

/** Whether the key that copies in the system's own file manager is down. */
export function isCopyModifier({ altKey, ctrlKey }: { altKey: boolean; ctrlKey: boolean }): boolean {
  return isApple() ? altKey : ctrlKey;
}

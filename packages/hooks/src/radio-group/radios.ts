/** The inputs of a group, in the order of its options. */
export function radiosOf(root: HTMLElement | null | undefined): HTMLInputElement[] {
  return [...(root?.querySelectorAll<HTMLInputElement>('input[data-part="radio"]') ?? [])];
}

/** The input at which Tab would enter a group. */
export function entryRadioOf(root: HTMLElement | null): HTMLInputElement | undefined {
  const enabled = radiosOf(root).filter((radio) => !radio.disabled);
  return enabled.find((radio) => radio.checked) ?? enabled[0];
}

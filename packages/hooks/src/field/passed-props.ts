/** The props that are set and whose names start with a prefix, such as `aria-`. */
export function propsStartingWith(prefix: string, props: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(props).filter(([name, value]) => name.startsWith(prefix) && value !== undefined),
  );
}

/** Whether a value of `aria-invalid` or `aria-required` is on. */
export const isOn = (value: unknown) => Boolean(value) && value !== 'false';

import { useCallback, useInsertionEffect, useRef, useState } from 'react';

/** A piece of state that the app may control. `read` also knows a change that has yet to be rendered. */
export function useControlled<T, Details = void>(
  given: T | undefined,
  initial: T,
  onChange: ((next: T, details: Details) => void) | undefined,
) {
  const [own, setOwn] = useState(initial);
  const value = given ?? own;
  const latest = useRef({ value, isControlled: given !== undefined, onChange });
  useInsertionEffect(() => {
    latest.current = { value, isControlled: given !== undefined, onChange };
  });

  const read = useCallback(() => latest.current.value, []);
  const set = useCallback((next: T, details: Details) => {
    const { value, isControlled, onChange } = latest.current;
    if (JSON.stringify(next) === JSON.stringify(value)) return;
    if (!isControlled) {
      latest.current.value = next;
      setOwn(next);
    }
    onChange?.(next, details);
  }, []);
  return { value, initial, read, set };
}

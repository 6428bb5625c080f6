import { useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';

/** Holds the value of the last committed render, for a listener that must not be added anew with each. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}

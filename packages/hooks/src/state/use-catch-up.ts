import { useEffect } from 'react';
import type { Check } from '../../../core/src/interface/model.ts';
import { catchUp } from '../../../core/src/interface/store.ts';
import { useRerender } from './use-rerender.ts';

/** Runs the checks that a render has left, and renders again when they have ended. */
export function useCatchUp(checks: readonly Check[]): void {
  const rerender = useRerender();
  useEffect(() => catchUp(checks, rerender));
}

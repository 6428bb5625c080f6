import { useEffect } from 'react';
import type { Recheck } from '../../../core/src/interface/model.ts';
import { catchUp } from '../../../core/src/interface/store.ts';
import { useRerender } from './use-rerender.ts';

/** Runs the rechecks that a render has left, and renders again when they have ended. */
export function useCatchUp(rechecks: readonly Recheck[]): void {
  const rerender = useRerender();
  useEffect(() => catchUp(rechecks, rerender));
}

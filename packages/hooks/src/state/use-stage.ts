import { useInsertionEffect, useRef } from 'react';
import { reuse, type Memo, type Stage } from '../../../core/src/interface/model.ts';
import { NONE } from '../../../core/src/interface/tree.ts';
import { useCatchUp } from './use-catch-up.ts';

/** Holds what the last committed render made, for the next render to build on. A render that is thrown away leaves no trace. */
export function useCommitted<T>(make: (last: T | undefined) => T): T {
  'use no memo'; // What was committed changes behind the props.
  const committed = useRef<T>(undefined);
  // eslint-disable-next-line react-hooks/refs -- It is written only when a render is committed.
  const value = make(committed.current);
  useInsertionEffect(() => {
    committed.current = value;
  });
  return value;
}

/** Derives a value in the way that a model does, and tells whether it may still follow from older functions. */
export function useStage<T>(stage: Stage<T>): [value: T, isCatchingUp: boolean] {
  const { value, recheck } = useCommitted<Memo<T>>((last) => reuse([last], stage));
  useCatchUp(recheck ? [recheck] : NONE);
  return [value, recheck !== undefined && !recheck.isQuiet];
}

import { useEffect, useRef, useState } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Has a text spoken with the next change of the value, if that passes a test. */
export type SayWhen = (text: string, isDone: (model: Model) => boolean) => void;

/** Speaks of a change once it has happened: the app may refuse it, or it may wait for a load. */
export function useAnnouncement(model: Model) {
  const [announcement, setAnnouncement] = useState({ key: 0, text: '' });
  const asked = useRef<Parameters<SayWhen>>(undefined);
  useEffect(() => {
    const [text, isDone] = asked.current ?? [];
    asked.current = undefined;
    if (text && isDone?.(model)) setAnnouncement(({ key }) => ({ key: key + 1, text }));
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [model.selection.lists]);

  const sayWhen: SayWhen = (...args) => void (asked.current = args);
  return { announcement, sayWhen };
}

/** Whether a node is selected, as a whole. */
export function isPicked({ index, selection }: Model, id: Id): boolean {
  const entry = index.find(id);
  return entry ? selection.stateOf(entry) === true : selection.lists.include.includes(id);
}

import { useEffect, useRef, useState } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Has a text spoken with the next change of the value, if that passes a test. */
export type SayWhen = (text: string, isDone: (model: Model) => boolean) => void;

/** Speaks of a change once it has happened: the app may refuse it, or it may wait for a load. */
export function useAnnouncement(model: Model) {
  const [announcement, setAnnouncement] = useState({ key: 0, text: '' });
  const awaited = useRef<{ text: string; isDone(model: Model): boolean }>(undefined);

  useEffect(() => {
    const change = awaited.current;
    awaited.current = undefined;
    if (change?.isDone(model)) setAnnouncement(({ key }) => ({ key: key + 1, text: change.text }));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new value can be the awaited change.
  }, [model.selection.lists]);

  const sayWhen: SayWhen = (text, isDone) => {
    awaited.current = { text, isDone };
  };
  return { announcement, sayWhen };
}

/** Whether a node is selected, as a whole. */
export function isPicked({ index, selection }: Model, id: Id): boolean {
  const entry = index.find(id);
  return entry ? selection.stateOf(entry) === true : selection.lists.include.includes(id);
}

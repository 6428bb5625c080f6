import { useEffect, useMemo, useRef, useState } from 'react';
import { createMatcher, roomLeft, textOf, type Model } from '../../../core/src/interface/model.ts';
import { nameKeyOf, reportShown, type Engine, type TreeNotice } from '../../../core/src/interface/store.ts';
import { finish, type Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { reportMessages } from './report-messages.ts';
import { isPicked, type SayWhen } from './use-announcement.ts';

/** Makes a node of a text, and returns its id. With `undefined`, nothing was made. */
export type CreateNode<TId extends Id = Id> = (
  text: string,
) => TId | undefined | PromiseLike<TId | undefined>;

interface Input {
  engine: Engine;
  model: Model;
  onCreate: CreateNode | undefined;
  sayWhen: SayWhen;
  /** Called once the new node is picked. */
  onPicked(this: void, text: string): void;
}

/** A creation that is under way, or has failed. */
interface Creation {
  text: string;
  /** The app's answer. The creation then waits for that node to arrive. */
  id?: Id;
  failure?: { error: unknown };
}

/** The offer to make a node of the search text. */
export interface CreateOffer {
  text: string;
  /** The button's text. */
  label: string;
  isBusy: boolean;
  run(this: void): void;
}

function hasLabel({ index, settings }: Model, text: string): boolean {
  const key = nameKeyOf(text);
  // Most labels fail this test of the first word, which is quicker than making their keys.
  const mayMatch = createMatcher(key.split(' ')[0]!);
  return finish(
    index.some((node) => {
      const label = settings.getLabel(node);
      return mayMatch(label) && nameKeyOf(label) === key;
    }),
  );
}

/** Whether a new node could be picked. */
function canPickMore(model: Model): boolean {
  return !model.settings.isFrozen && roomLeft(model, model.selection) > 0;
}

/** Whether no node has a text as its label. Until the data has come and a server has answered the search, one may well have. */
function useIsNewLabel(model: Model, text: string, isWanted: boolean): boolean {
  const { index, settings, state } = model;
  const isAnswered = !settings.search || (state.search?.status === 'done' && state.search.text === text);
  const canTell = isWanted && text !== '' && isAnswered && !index.isPending;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- These are all that `hasLabel` reads of the model.
  return useMemo(() => canTell && !hasLabel(model, text), [canTell, index, text, settings.getLabel]);
}

/** Offers to make a node of a search text that is no node's label, and picks the result. */
export function useCreating({ engine, model, onCreate, sayWhen, onPicked }: Input) {
  const { t } = useLocale(reportMessages);
  const [creation, setCreation] = useState<Creation>();
  /** The same, ahead of the next render. An answer to any other creation no longer counts. */
  const current = useRef<Creation>(undefined);
  const searchText = textOf(model.givenFilter);
  const canCreate = Boolean(onCreate) && canPickMore(model);
  const isNew = useIsNewLabel(model, searchText, canCreate);

  function show(next: Creation | undefined): void {
    current.current = next;
    setCreation(next);
  }

  async function create(text: string): Promise<void> {
    if (current.current && !current.current.failure) return;
    const started = { text };
    show(started);
    try {
      const id = await onCreate?.(text);
      if (id !== undefined && typeof id !== 'string' && typeof id !== 'number')
        throw new TypeError("Espalier: `onCreate` must return the new node's id.");
      if (current.current !== started) return;
      if (id === undefined) return show(undefined);
      show({ text, id });
      engine.loading.fetchNodes([id]);
    } catch (error) {
      if (current.current === started) show({ text, failure: { error } });
      reportShown(engine.store, error);
    }
  }

  useEffect(() => {
    if (!creation || creation !== current.current) return;
    const { id, text } = creation;
    if (id === undefined || !model.index.find(id)) return;
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Only a commit shows that the node has arrived.
    show(undefined);
    sayWhen(t('created', { text }), (next) => isPicked(next, id));
    engine.selecting.request({ id, to: true, ignoresFilter: true });
    onPicked(text);
  });

  const drop = () => show(undefined);
  let notice: TreeNotice | undefined;
  if (creation?.failure) {
    const { text, failure } = creation;
    // While the search text stays, the offer is the way to try again.
    const action =
      canCreate && text !== searchText
        ? { label: t('retry'), run: () => create(text) }
        : { label: t('dismiss'), run: drop };
    notice = { kind: 'error', text: t('createFailed', { text }), error: failure.error, action };
  } else if (creation) {
    const action = { label: t('cancel'), run: drop };
    notice = { kind: 'busy', text: t('creating', { text: creation.text }), action };
  }

  const offer: CreateOffer = {
    text: searchText,
    label: t('create', { text: searchText }),
    isBusy: creation !== undefined && !creation.failure,
    run: () => create(searchText),
  };
  return { notice, offer: isNew ? offer : undefined };
}

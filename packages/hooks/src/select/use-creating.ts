import { useEffect, useMemo, useRef, useState } from 'react';
import { createMatcher, textOf, type Model } from '../../../core/src/interface/model.ts';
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

/** A creation under way. It has an `id` once the app has answered, and then waits for that node to arrive. */
type Creation = { text: string; id?: Id; failure?: { error: unknown } };

function hasLabel({ index, settings }: Model, text: string): boolean {
  const key = nameKeyOf(text);
  const mayMatch = createMatcher(key.split(' ')[0]!);
  return finish(
    index.some((node) => {
      const label = settings.getLabel(node);
      return mayMatch(label) && nameKeyOf(label) === key;
    }),
  );
}

/** Offers to make a node of a search text that is no node's label, and picks the result. */
export function useCreating({ engine, model, onCreate, sayWhen, onPicked }: Input) {
  const { store } = engine;
  const { t } = useLocale(reportMessages);
  const [creation, setCreation] = useState<Creation>();
  /** The creation whose answer still counts. */
  const current = useRef<Creation>(undefined);
  const show = (next: Creation | undefined) => setCreation((current.current = next));

  const { index, settings, state } = model;
  const text = textOf(model.givenFilter);
  // Until a server has answered, the node may well exist.
  const isAnswered = !settings.search || (state.search?.status === 'done' && state.search.text === text);
  const mayOffer = Boolean(onCreate) && text !== '' && isAnswered && !settings.isFrozen;
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const isNew = useMemo(() => mayOffer && !hasLabel(model, text), [mayOffer, index, text, settings.getLabel]);

  async function create(wanted: string): Promise<void> {
    if (current.current && !current.current.failure) return;
    const own = { text: wanted };
    show(own);
    try {
      const id = await onCreate?.(wanted);
      if (id !== undefined && typeof id !== 'string' && typeof id !== 'number')
        throw new TypeError("Espalier: `onCreate` must return the new node's id.");
      if (current.current !== own) return;
      show(id === undefined ? undefined : { ...own, id });
      if (id !== undefined) engine.loading.fetchNodes([id]);
    } catch (error) {
      if (current.current === own) show({ ...own, failure: { error } });
      reportShown(store, error);
    }
  }

  useEffect(() => {
    const id = creation?.id;
    if (id === undefined || creation !== current.current || !index.find(id)) return;
    show(undefined);
    sayWhen(t('created', { text: creation!.text }), (next) => isPicked(next, id));
    engine.selecting.request({ id, to: true, ignoresFilter: true });
    onPicked(creation!.text);
  });

  const { text: label = '', failure } = creation ?? {};
  const drop = { label: t(failure ? 'dismiss' : 'cancel'), run: () => show(undefined) };
  const retry = { label: t('retry'), run: () => void create(label) };
  // While the offer shows, that is the way to try again.
  const notice: TreeNotice = failure
    ? {
        kind: 'error',
        text: t('createFailed', { text: label }),
        error: failure.error,
        action: label === text ? drop : retry,
      }
    : { kind: 'busy', text: t('creating', { text: label }), action: drop };

  const isBusy = creation !== undefined && !creation.failure;
  return {
    notice: creation && notice,
    offer: isNew ? { text, label: t('create', { text }), isBusy, run: () => void create(text) } : undefined,
  };
}

/** The offer to make a node of the search text. */
export type CreateOffer = NonNullable<ReturnType<typeof useCreating>['offer']>;

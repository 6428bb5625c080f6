import { noticeMessages, type MessageKey } from '../../../core/src/interface/messages.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale, type Locale } from '../locale/locale-context.ts';

/** Something to tell the user that belongs to no row. */
export interface TreeNotice {
  kind: 'busy' | 'info' | 'error';
  text: string;
  /** What was thrown, for a failure. */
  error?: unknown;
  /** What the user can do about it. */
  action?: { label: string; run(this: void): void };
}

/** What `useTreeStatus` returns. */
export interface TreeStatus {
  /** A failure, work under way, or a search result that is cut off. */
  notice: TreeNotice | undefined;
  /** What to show in place of rows when there are none. */
  emptyText: string | undefined;
  /** The number of matches in words, for a live region. */
  matchesText: string | undefined;
}

/** Tells what a tree is doing besides showing rows, in the user's language. */
export function useTreeStatus<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeStatus {
  const { engine, model } = internalsOf(state);
  const { t } = useLocale(noticeMessages) as Locale<MessageKey>;
  const { notice: failure, search, waiting, isExpanding } = model.state;
  const say = (
    kind: TreeNotice['kind'],
    text: MessageKey,
    label?: MessageKey,
    run?: () => void,
  ): TreeNotice => ({
    kind,
    text: t(text),
    ...(label && run && { action: { label: t(label), run } }),
  });

  function findNotice(): TreeNotice | undefined {
    if (waiting.length) return say('busy', 'busy', 'cancel', state.cancel);
    if (failure) {
      const { message, retry, error } = failure;
      const dismiss = () => engine.store.update({ notice: undefined });
      return { ...say('error', message, retry ? 'retry' : 'dismiss', retry ?? dismiss), error };
    }
    if (search?.status === 'error') return say('error', 'searchFailed', 'retry', engine.loading.search.retry);
    if (search?.status === 'searching') return say('busy', 'searching');
    if (search?.result?.isTruncated) return say('info', 'searchCutOff');
    return isExpanding ? say('busy', 'expanding', 'cancel', state.cancel) : undefined;
  }

  const isSettled = !model.filter || !model.settings.search || search?.status === 'done';
  return {
    notice: findNotice(),
    emptyText: state.rowCount || !isSettled ? undefined : t(model.filter ? 'noMatches' : 'empty'),
    matchesText:
      model.filter && isSettled ? t('matchCount', { count: model.filter.matches.count }) : undefined,
  };
}

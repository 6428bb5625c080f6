import { internalsOf, type BaseTreeState, type TreeNotice } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';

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
  const { t, messages } = useLocale();
  const notice = engine.parts.map((part) => part.noticeOf?.(model, messages)).findLast(Boolean);
  const isSettled = !model.filter || !model.settings.search || model.state.search?.status === 'done';
  return {
    notice,
    emptyText: state.rowCount || !isSettled ? undefined : t(model.filter ? 'noMatches' : 'empty'),
    matchesText:
      model.filter && isSettled ? t('matchCount', { count: model.filter.matches.count }) : undefined,
  };
}

import { textOf } from '../../../core/src/interface/model.ts';
import {
  mayBeAmbiguous,
  internalsOf,
  type BaseTreeState,
  type TreeNotice,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useOnDemand } from '../editing/use-on-demand.ts';
import { fieldValueOf } from '../field/field-value.ts';
import { useLocale } from '../locale/locale-context.ts';
import { fetchReview } from './fetch-review.ts';

/** What `useTreeStatus` returns. */
export interface TreeStatus {
  /** A failure, work under way, a search result that is cut off, or a saved value that must be checked again. */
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
  const { refusedAt, search, review } = model.state;
  const { maxSelected: count, loading } = model.settings;
  const isOverLimit = refusedAt === model.selection.lists && count !== undefined;
  const isInDoubt = fieldValueOf(state).parts.some(mayBeAmbiguous);
  const reviewing = useOnDemand(fetchReview, isInDoubt, engine);
  const notice: TreeNotice | undefined =
    engine.parts.map((part) => part.noticeOf?.(model, messages)).findLast(Boolean) ??
    (loading ? { kind: 'busy', text: t('loading') } : undefined) ??
    (isOverLimit ? { kind: 'info', text: t('overLimit', { count }) } : undefined) ??
    reviewing?.checkAgainNotice(state, messages);
  const hasText = Boolean(textOf(model.givenFilter));
  const isAnswered = !hasText || !model.settings.search || search?.status === 'done';
  const isSettled = isAnswered && !loading;
  const isFiltered = review ? hasText : model.filter;
  return {
    notice,
    emptyText: state.rowCount || !isSettled ? undefined : t(isFiltered ? 'noMatches' : 'empty'),
    matchesText:
      isFiltered && isSettled ? t('matchCount', { count: model.filter!.matches.count }) : undefined,
  };
}

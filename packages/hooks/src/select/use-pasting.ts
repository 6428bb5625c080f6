import { useEffect, useRef, useState } from 'react';
import {
  canLoadNamed,
  cellsOfText,
  findNamed,
  loadNamed,
  MAX_SEARCHED_NAMES,
  reportShown,
  type Engine,
  type TreeNotice,
} from '../../../core/src/interface/store.ts';
import { useLocale } from '../locale/locale-context.ts';
import { reportMessages } from './report-messages.ts';
import { isPicked, type SayWhen } from './use-announcement.ts';

/** A report names this many of each kind, and counts the rest. */
const MAX_NAMED = 20;

/** Picks the nodes that a pasted list names, in one change, and tells which names it could not use. */
export function usePasting({ store, selecting }: Engine, sayWhen: SayWhen) {
  const { t } = useLocale(reportMessages);
  const [notice, setNotice] = useState<TreeNotice>();
  const loading = useRef<AbortController>(undefined);
  /** The names that were pasted before the data came. */
  const earlyNames = useRef<readonly string[]>(undefined);
  useEffect(() => () => loading.current?.abort(), []);

  function dismiss(): void {
    loading.current?.abort();
    earlyNames.current = undefined;
    setNotice(undefined);
  }
  const showLooking = () =>
    setNotice({ kind: 'busy', text: t('pasteLooking'), action: { label: t('cancel'), run: dismiss } });
  const inform = (text: string) =>
    setNotice({ kind: 'info', text, action: { label: t('dismiss'), run: dismiss } });

  /** A sentence that lists names, or nothing if there are none. */
  function listNames(
    message: 'pasteUnknown' | 'pasteAmbiguous' | 'pasteUnavailable',
    names: readonly string[],
  ) {
    if (names.length === 0) return undefined;
    const labels = names.slice(0, MAX_NAMED).map((text) => t('quoted', { text }));
    if (names.length > MAX_NAMED) labels.push(t('moreChips', { count: names.length - MAX_NAMED }));
    return t(message, { labels });
  }

  function pick(names: readonly string[]): void {
    const { ids, unknown, ambiguous, unavailable } = findNamed(store.model, names);
    const sentences = [
      listNames('pasteUnknown', unknown),
      listNames('pasteAmbiguous', ambiguous),
      listNames('pasteUnavailable', unavailable),
    ].filter(Boolean);
    if (sentences.length > 0) inform(sentences.join(' '));
    else setNotice(undefined);
    if (!ids.length) return;
    sayWhen(t('selectedCount', { count: ids.length }), (model) => ids.some((id) => isPicked(model, id)));
    selecting.request({ id: ids, to: true, ignoresFilter: true });
  }

  async function loadAndPick(names: readonly string[]): Promise<void> {
    const own = new AbortController();
    loading.current = own;
    showLooking();
    try {
      await loadNamed(store, names, own.signal);
    } catch (error) {
      if (own.signal.aborted) return;
      own.abort();
      const action = { label: t('retry'), run: () => void loadAndPick(names) };
      setNotice({ kind: 'error', text: t('pasteFailed'), error, action });
      reportShown(store, error);
    }
    if (!own.signal.aborted) pick(names);
  }

  function lookUp(names: readonly string[]): void {
    if (!canLoadNamed(store)) pick(names);
    else if (store.options.search && names.length > MAX_SEARCHED_NAMES)
      inform(t('pasteTooLong', { count: MAX_SEARCHED_NAMES }));
    else void loadAndPick(names);
  }

  useEffect(() => {
    const names = earlyNames.current;
    if (!names || store.model.index.isPending) return;
    earlyNames.current = undefined;
    lookUp(names);
  });

  /** Returns `false` for text that is no list, which the search box should have. */
  function paste(text: string): boolean {
    const names = cellsOfText(text);
    const { settings } = store.model;
    if (names.length < 2 || settings.isFrozen || settings.selectionMode === 'single') return false;
    if (store.model.index.isPending) {
      earlyNames.current = [...(earlyNames.current ?? []), ...names];
      showLooking();
    } else {
      dismiss();
      lookUp(names);
    }
    return true;
  }

  return { notice, paste };
}

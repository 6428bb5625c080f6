// Makes those changes to the focused row heard that a screen reader would pass over. It is loaded on demand.
import { speechMessages } from '../../../core/src/interface/messages.ts';
import { bindStrings, type Language } from '../locale/locale-context.ts';
import type { ViewController } from '../view/controller.ts';
import {
  kindOf,
  levelOf,
  readFocusedRow,
  STATE_ATTRIBUTES,
  type FocusedRow,
  type RowChange,
} from './focused-row.ts';
import { listen } from './listen.ts';
import { addLiveRegion } from './live-region.ts';
import { helpOrca } from './orca-help.ts';

/** What to say of the load of an open branch. A failure has an alert of its own. */
function loadNews({ now, removed }: RowChange, before: FocusedRow) {
  const next = now.row.nextElementSibling;
  if (now.isBusy === before.isBusy || now.opening === 'collapsed') return undefined;
  if (now.isBusy) return kindOf(next) === 'loading' ? 'loading' : undefined;
  if (!removed.includes('loading')) return undefined;
  if (levelOf(next) <= levelOf(now.row)) return 'emptyBranch';
  return kindOf(next) === 'node' ? 'loaded' : undefined;
}

/** Watches a view's rows until the signal ends it. */
export function announceChanges(
  view: ViewController,
  language: Language,
  isOrca: boolean,
  signal: AbortSignal,
): void {
  const { viewport, body } = view.scroller;
  if (!viewport || !body || signal.aborted) return;
  const { t } = bindStrings(language, speechMessages);
  const say = addLiveRegion(viewport, signal);
  const orca = isOrca ? helpOrca(body, say, t, signal) : undefined;
  let last = readFocusedRow(view);

  function follow(records: MutationRecord[]): void {
    const before = last;
    const now = readFocusedRow(view);
    last = now;
    const removed = records.flatMap(({ removedNodes }) =>
      [...removedNodes].flatMap((node) => kindOf(node) ?? []),
    );
    // A row that gets the focus is read out whole.
    if (!now || now.focused !== before?.focused) return orca?.onMove(now, before, removed);

    const change: RowChange = {
      now,
      opening: now.opening === before.opening ? undefined : now.opening,
      selection: now.selection === before.selection ? undefined : now.selection,
      removed,
    };
    orca?.onChange(change);
    // From a cell, no screen reader tells what happens to the row.
    const rowNews = now.focused === now.row ? [] : [change.opening, change.selection];
    const news = [...rowNews, loadNews(change, before)] as const;
    say(...news.map((key) => key && t(key)));
  }

  const observer = new MutationObserver(follow);
  observer.observe(body, { subtree: true, childList: true, attributeFilter: STATE_ATTRIBUTES });
  // A key in a cell takes the focus to the row and back at once, so this waits until it has settled.
  const followFocus = () => queueMicrotask(() => follow(observer.takeRecords()));
  listen(body, 'focusin', followFocus, signal);
  signal.addEventListener('abort', () => observer.disconnect());
}

// Remedies for what Orca leaves unsaid. `npm run test:e2e -- speech` tells whether each is still needed.
import type { speechMessages } from '../../../core/src/interface/messages.ts';
import type { Locale } from '../locale/locale-context.ts';
import { levelOf, type FocusedRow, type RowChange } from './focused-row.ts';
import { listen } from './listen.ts';
import type { Say } from './live-region.ts';

/** The milliseconds that Orca may need to notice a move away from a row that it has not lost. */
const NOTICE_TIME = 300;

/**
 * Has the focused row read anew, by pointing screen readers at the tree for a moment. The page's own focus
 * stays where it is, so no key is lost and no handler runs.
 */
function readAgain(row: HTMLElement, tree: HTMLElement): void {
  if (row.hasAttribute('aria-activedescendant')) return;
  const hasOwnId = tree.id !== '';
  if (!hasOwnId) tree.id = 'espalier-focused-tree';
  row.setAttribute('aria-activedescendant', tree.id);
  const pointBack = () => {
    row.removeAttribute('aria-activedescendant');
    if (!hasOwnId) tree.removeAttribute('id');
  };
  // ARIA does not list the attribute for a tree item, so there it stays no longer than it must.
  if (row.getAttribute('role') === 'row') setTimeout(pointBack, NOTICE_TIME);
  else requestAnimationFrame(() => requestAnimationFrame(pointBack));
}

/** The texts that describe an element. */
function descriptionsOf(element: HTMLElement, { withAlerts }: { withAlerts: boolean }) {
  const root = element.getRootNode() as Document;
  return (element.getAttribute('aria-describedby') ?? '').split(' ').map((id) => {
    const part = root.getElementById(id);
    const isAlert = part?.closest('[role="alert"]') ?? part?.querySelector('[role="alert"]');
    return withAlerts || !isAlert ? part?.textContent : undefined;
  });
}

const columnOf = (focus: FocusedRow | undefined) => focus?.focused.getAttribute('aria-colindex');

function headingOf(table: HTMLElement, column: string) {
  const headings = table.querySelectorAll(`[role="columnheader"][aria-colindex="${column}"]`);
  // Those above the last one stand for groups of columns.
  const heading = headings[headings.length - 1];
  return heading?.getAttribute('aria-label') ?? heading?.textContent;
}

export function helpOrca(
  body: HTMLElement,
  say: Say,
  t: Locale<keyof typeof speechMessages>['t'],
  signal: AbortSignal,
) {
  const tree = body.closest<HTMLElement>('[role="tree"], [role="treegrid"]') ?? body;
  const isTable = tree.getAttribute('role') === 'treegrid';
  const isFirefox = navigator.userAgent.includes('Firefox');
  /** When any row is removed, Orca takes it for the focused one, and from then on says nothing about that. */
  let isLost = false;
  let lastKey = '';
  let isTabDown = false;

  function handleFocus({ relatedTarget }: FocusEvent): void {
    // The focus also comes from nowhere when its row is removed, and then the user is here already.
    const isEntering = relatedTarget ? !tree.contains(relatedTarget as Node) : isTabDown;
    // Orca reads no description but the focused element's, and no table's name. An error is left out after a
    // refused submit, when its alert is speaking already.
    if (isEntering)
      say(isTable && tree.getAttribute('aria-label'), ...descriptionsOf(tree, { withAlerts: isTabDown }));
  }

  function handleKeyDown({ key }: KeyboardEvent): void {
    lastKey = key;
    isTabDown = key === 'Tab';
  }

  function handleKeyUp(): void {
    isTabDown = false;
  }

  listen(tree, 'focus', handleFocus, signal);
  listen(tree.ownerDocument, 'keydown', handleKeyDown, signal);
  listen(tree.ownerDocument, 'keyup', handleKeyUp, signal);

  return {
    /** The focus is on another element than before. */
    onMove(now: FocusedRow | undefined, before: FocusedRow | undefined, removed: readonly string[]): void {
      isLost = false;
      // Rows that go in the same moment make Orca miss the move, unless an arrow key made it.
      const isMissed = before && removed.length > 0 && !/^Arrow(Up|Down)/.test(lastKey);
      if (isMissed && now && now.row === now.focused) {
        const states = [now.opening, now.selection].map((key) => key && t(key));
        // In Chromium, Orca believes that it has read the row, so reading it again would say nothing.
        if (isFirefox) readAgain(now.row, tree);
        else say(now.row.getAttribute('aria-label'), ...states);
      }
      // Where rows and cells have indexes, Orca tells neither level nor column in Firefox.
      if (!isFirefox || !isTable || !now) return;
      const level = levelOf(now.row);
      const column = columnOf(now);
      say(
        level !== levelOf(before?.row) && t('level', { level }),
        column && column !== columnOf(before) && headingOf(tree, column),
      );
    },

    onChange({ now, opening, selection, removed }: RowChange): void {
      if (removed.length > 0) isLost = true;
      if (now.focused !== now.row) return;
      // The rows of nodes also go as the wheel scrolls, which is no reason to speak.
      const hasNews = Boolean(opening ?? selection) || removed.some((kind) => kind !== 'node');
      const isUnsaid = isLost && hasNews;
      // In a table, Orca calls an opening "blank".
      const isMisread = isTable && opening !== undefined;
      if (!isUnsaid && !isMisread) return;
      isLost = false;
      readAgain(now.row, tree);
    },
  };
}

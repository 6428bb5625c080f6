// Animates rows as branches open and close. The rows, the focus and the value are final from the first frame;
// only the picture catches up. It is loaded on demand.
import type { ViewController } from '../view/controller.ts';
import { motionsOf, type PlacedRow } from './motions.ts';

/** In milliseconds, for markup that has no `--espalier-duration`. */
const USUAL_DURATION = 120;
/** Rows travel further than an arrow turns, so they get more time. */
const SLOWER = 1.5;

/** Rows further than this many window heights from the window's top cannot come into sight. */
const NEAR_WINDOWS = 2;

const APPEAR = { opacity: [0, 1], translate: ['0 -6px', '0 0'] };

const millisecondsOf = (time: string) => parseFloat(time) * (time.endsWith('ms') ? 1 : 1000);

function durationAt(element: HTMLElement): number {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return 0;
  const text = getComputedStyle(element).getPropertyValue('--espalier-duration').trim();
  return SLOWER * (text ? millisecondsOf(text) : USUAL_DURATION);
}

/** Where the rows are. Unlike a bounding box, an offset is not moved by an animation that is under way. */
function measure(view: ViewController, viewport: HTMLElement, body: HTMLElement) {
  const rows = [...body.querySelectorAll<HTMLElement>('[data-part="row"]:not([data-stuck])')];
  return {
    tops: new Map(rows.filter((row) => row.offsetParent === body).map((row) => [row, row.offsetTop])),
    height: body.offsetHeight,
    scrollTop: viewport.scrollTop,
    pageTop: viewport.getBoundingClientRect().top,
    filterKey: view.model.filter?.key,
  };
}

type Measured = ReturnType<typeof measure>;
type Changes = Map<Node, PlacedRow['change']>;

/** The branches that have opened or closed. One whose children have loaded opens a second time. */
function changesOf(records: MutationRecord[]): Changes {
  const changes: Changes = new Map();
  for (const { target, attributeName, oldValue } of records) {
    const isOpen = (target as Element).getAttribute('aria-expanded') === 'true';
    if (attributeName === 'aria-expanded') changes.set(target, isOpen ? 'opened' : 'closed');
    if (attributeName === 'aria-busy' && oldValue && isOpen) changes.set(target, 'opened');
  }
  return changes;
}

/** One opening or closing: the rows before and after it, and how it is to be played. */
interface Step {
  before: Measured;
  now: Measured;
  changes: Changes;
  timing: KeyframeAnimationOptions;
}

function moveRows(viewport: HTMLElement, { before, now, changes, timing }: Step): Animation[] {
  const scrolled = now.scrollTop - before.scrollTop;
  const isNear = (top: number) => Math.abs(now.pageTop + top - now.scrollTop) < NEAR_WINDOWS * innerHeight;
  const rows = [...now.tops]
    .filter(([, top]) => isNear(top))
    .map(([element, top]) => {
      const oldTop = before.tops.get(element);
      return {
        element,
        level: Number(element.getAttribute('aria-level')),
        wasLower: oldTop === undefined ? undefined : oldTop - top + scrolled,
        change: changes.get(element),
      };
    });
  const reach = Math.max(viewport.clientHeight, Math.min(before.height, innerHeight));

  return motionsOf(rows, reach).flatMap((motion, at) => {
    if (motion === 0) return [];
    const keyframes = motion === 'appear' ? APPEAR : { translate: [`0 ${motion}px`, '0 0'] };
    return rows[at]!.element.animate(keyframes, timing);
  });
}

function resizeBody(viewport: HTMLElement, body: HTMLElement, { before, now, timing }: Step): Animation {
  // Rows that slide in from below would otherwise bring up a scrollbar.
  const keyframes: PropertyIndexedKeyframes = { overflowY: ['clip', 'clip'] };
  // A height that starts too small would undo any scrolling, so it grows only where there has been none.
  const isStill = now.scrollTop === 0 && before.scrollTop === 0 && now.pageTop === before.pageTop;
  if (isStill && !viewport.hasAttribute('data-virtual'))
    keyframes.height = [`${before.height}px`, `${now.height}px`];
  return body.animate(keyframes, timing);
}

/** Watches a view's rows until the signal ends it. */
export function animateRows(view: ViewController, signal: AbortSignal): void {
  const { viewport, body } = view.scroller;
  if (!viewport || !body?.animate || signal.aborted) return;
  let last = measure(view, viewport, body);
  let running: Animation[] = [];

  function stop(): void {
    for (const animation of running) animation.cancel();
    running = [];
  }

  const observer = new MutationObserver((records) => {
    const changes = changesOf(records);
    if (changes.size) stop();
    const before = last;
    const now = measure(view, viewport, body);
    last = now;
    // A filter opens branches too, but it replaces the list rather than unfolds it.
    if (changes.size === 0 || now.filterKey !== before.filterKey) return;
    const duration = durationAt(body);
    if (Number.isNaN(duration) || duration <= 0) return;

    const step: Step = { before, now, changes, timing: { duration, easing: 'ease-out' } };
    running = [...moveRows(viewport, step), resizeBody(viewport, body, step)];
  });
  observer.observe(body, {
    subtree: true,
    childList: true,
    attributeFilter: ['aria-expanded', 'aria-busy', 'style'],
    attributeOldValue: true,
  });

  // Whatever the user does next meets the rows in their final places.
  const finish = () => {
    stop();
    last = measure(view, viewport, body);
  };
  const followScroll = () => {
    last = { ...last, scrollTop: viewport.scrollTop, pageTop: viewport.getBoundingClientRect().top };
  };
  const options = { capture: true, passive: true, signal };
  for (const type of ['keydown', 'click', 'wheel']) viewport.addEventListener(type, finish, options);
  for (const target of [viewport, viewport.ownerDocument])
    target.addEventListener('scroll', followScroll, options);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    stop();
  });
}

// Keeps saved state in one query parameter, in an address that the app's router owns.
//
// A router does not notice `replaceState`. When it next navigates, it drops the parameter or copies the outdated one that
// it remembers, and then the tree's state is put back. After Back or Forward, or with a parameter that is new, the
// tree follows the address. Telling the router of each write would make it reload data or cancel a navigation.
import type { startPersisting, StateStorage } from '../../../core/src/interface/store.ts';
import { addCaptureListeners } from '../view/listeners.ts';

/** `pushState` raises no event in most browsers, so the address is looked at this often, in milliseconds. */
const LOOK_INTERVAL = 150;
/** Safari throws past 100 history changes in 30 seconds, the router's included. This makes about 35 at most. */
const WRITE_INTERVAL = 1000;
const QUICK_WRITES = 5;

/** For each key: the text that was written last, and those that the router may remember. A router outlives a tree. */
const memories = /* @__PURE__ */ new Map<string, { written?: string | null; outdated: Set<string | null> }>();

export function persistToUrl(
  key: string,
  start: (storage: StateStorage) => ReturnType<typeof startPersisting>,
) {
  const textIn = (address: string) => new URL(address).searchParams.get(key);
  function withText(address: string, text: string | null): string {
    const url = new URL(address);
    if (text === null) url.searchParams.delete(key);
    else url.searchParams.set(key, text);
    return url.href;
  }

  let seenAddress = location.href;
  /** What the parameter should hold. */
  let wanted = textIn(seenAddress);
  /** What it held when the router last set the address. */
  let arrived = wanted;
  /** The page that the tree is known to be part of. A router changes the address before it removes the old page. */
  let ownPath = location.pathname;
  let clickedLink: string | undefined;
  let wentBack = false;
  let isDirty = false;
  let nextWriteAt = -Infinity;

  const known = memories.get(key);
  const memory = known?.written === wanted ? known : { outdated: new Set([wanted]), written: wanted };
  memories.set(key, memory);

  /** Settles whether the tree or the address gives way, if someone else has changed the address. */
  function noticeNavigation(): void {
    const [before, address, isBack] = [seenAddress, location.href, wentBack];
    wentBack = false;
    if (address === before) return;
    seenAddress = address;
    arrived = textIn(address);
    isDirty = true;

    // A link that changes nothing but the parameter means it, even if the router has seen that text before.
    const isAskedFor = address === clickedLink && withText(address, null) === withText(before, null);
    const isNew = arrived !== null && (isAskedFor || !memory.outdated.has(arrived));
    clickedLink = undefined;
    // A parameter that could not be read is not taken along either.
    if (arrived !== textIn(before) && (isBack || isNew || !persistence.isWritable())) {
      memory.outdated.clear();
      memory.written = wanted = arrived;
      persistence.reload(isBack);
    }
    memory.outdated.add(arrived);
  }

  function write(isUrgent: boolean): void {
    const now = performance.now();
    if (!isDirty || location.href !== seenAddress || (now < nextWriteAt && !isUrgent)) return;
    isDirty = false;
    if (textIn(seenAddress) === wanted) return;
    nextWriteAt = Math.max(nextWriteAt, now - (QUICK_WRITES - 1) * WRITE_INTERVAL) + WRITE_INTERVAL;
    try {
      history.replaceState(history.state, '', withText(seenAddress, wanted));
      seenAddress = location.href;
      memory.written = wanted;
    } catch (error) {
      persistence.fail('write', error);
    }
  }

  const persistence = start({
    getItem: () => wanted,
    setItem(_, text) {
      wanted = text;
      isDirty = true;
      write(false);
    },
  });

  function flush(): void {
    noticeNavigation();
    persistence.flush();
    write(true);
  }

  const look = () => (noticeNavigation(), write(false));
  let timer = setInterval(look, LOOK_INTERVAL);
  const confirmPage = () => void (ownPath = location.pathname);
  const stopListening = addCaptureListeners(window, {
    popstate() {
      wentBack = true;
      // The router gets a whole interval to remove the tree, whose callbacks should not hear of another page's state.
      clearInterval(timer);
      timer = setInterval(look, LOOK_INTERVAL);
    },
    keydown: confirmPage,
    click(event: MouseEvent) {
      confirmPage();
      const [target] = event.composedPath();
      if (!(target instanceof Element)) return;
      const link = target.closest<HTMLAnchorElement>('a[href]');
      // This click may leave the page, and Back should find the latest state here.
      if (link || !target.closest('[data-espalier]')) flush();
      clickedLink = link?.href;
    },
  });

  return {
    flush,
    stop() {
      clearInterval(timer);
      stopListening();
      persistence.stop();
      noticeNavigation();
      // The next page's address is left as the router made it.
      if (location.pathname !== ownPath) [wanted, isDirty] = [arrived, true];
      write(true);
    },
  };
}

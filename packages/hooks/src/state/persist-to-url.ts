// Keeps saved state in one query parameter, in an address that the app's router owns.
//
// A router does not notice `replaceState`. When it next navigates, it drops the parameter or copies the outdated one that
// it remembers, and then the tree's state is put back. After Back or Forward, or with a parameter that is new, the
// tree follows the address. Telling the router of each write would make it reload data or cancel a navigation.
import type { Persistence, StateStorage } from '../../../core/src/interface/store.ts';
import { addCaptureListeners } from '../view/listeners.ts';

/** `pushState` raises no event in most browsers, so the address is looked at this often, in milliseconds. */
const LOOK_INTERVAL = 150;
/** Safari throws past 100 history changes in 30 seconds, the router's included. This makes about 35 at most. */
const WRITE_INTERVAL = 1000;
/** After a rest, this many writes go through without waiting for that interval. */
const QUICK_WRITES = 5;

/** The texts that a parameter has held. `null` stands for no parameter. */
interface TextHistory {
  /** The text that was written last. */
  written: string | null;
  /** The texts that the router may remember. */
  outdated: Set<string | null>;
}

/** These are kept by key, and not by tree, since a router outlives a tree. */
const textHistories = /* @__PURE__ */ new Map<string, TextHistory>();

/** Goes on with a key's history if the address still holds what was written last, and otherwise starts a new one. */
function resumeHistory(key: string, text: string | null): TextHistory {
  if (textHistories.get(key)?.written !== text)
    textHistories.set(key, { written: text, outdated: new Set([text]) });
  return textHistories.get(key)!;
}

/** Persists to the query parameter `key`. `start` begins persisting to the storage that it is given. */
export function persistToUrl(
  key: string,
  start: (storage: StateStorage) => Persistence,
): Pick<Persistence, 'flush' | 'stop'> {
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
  const texts = resumeHistory(key, wanted);

  /** Settles whether the tree or the address gives way, if someone else has changed the address. */
  function noticeNavigation(): void {
    const before = seenAddress;
    const address = location.href;
    const isBack = wentBack;
    wentBack = false;
    if (address === before) return;
    seenAddress = address;
    arrived = textIn(address);
    isDirty = true;

    // A link that changes nothing but the parameter means it, even if the router has seen that text before.
    const isAskedFor = address === clickedLink && withText(address, null) === withText(before, null);
    const isNew = arrived !== null && (isAskedFor || !texts.outdated.has(arrived));
    clickedLink = undefined;
    // A parameter that could not be read is not taken along either.
    if (arrived !== textIn(before) && (isBack || isNew || !persistence.isWritable())) {
      texts.outdated.clear();
      texts.written = arrived;
      wanted = arrived;
      persistence.reload(isBack);
    }
    texts.outdated.add(arrived);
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
      texts.written = wanted;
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

  function look(): void {
    noticeNavigation();
    write(false);
  }

  function confirmPage(): void {
    ownPath = location.pathname;
  }

  let timer = setInterval(look, LOOK_INTERVAL);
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
      if (location.pathname !== ownPath) {
        wanted = arrived;
        isDirty = true;
      }
      write(true);
    },
  };
}

import type { Work } from './recursion.ts';

/** How long to work before the browser gets a turn, in milliseconds. */
const SLICE_TIME = 6;

/** Runs long work between the page's other tasks. Returns the function that gives it up. */
export function runInSlices(work: Work<unknown>): () => void {
  let timer = setTimeout(function slice() {
    const deadline = Date.now() + SLICE_TIME;
    while (!work.next().done) {
      if (Date.now() >= deadline) {
        timer = setTimeout(slice);
        return;
      }
    }
  });
  return () => clearTimeout(timer);
}

export const nextFrame = () => new Promise(requestAnimationFrame);

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The next task, without the 4 ms floor of nested timers. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Milliseconds from the call of `act` to the first layout in which `isDone` holds. */
export async function time(act, isDone) {
  // What the last step left behind, garbage or a throttled redraw, is not charged to this one.
  window.gc();
  await pause(300);
  if (isDone()) throw new Error('The result showed before the action.');

  const start = performance.now();
  await act();
  for (;;) {
    document.body.getBoundingClientRect();
    const end = performance.now();
    if (isDone()) return end - start;
    await nextTask();
  }
}

/** The median time of five clicks. Each is done once `read` gives something else than before it. */
export async function timeClicks(click, read) {
  const times = [];
  for (let i = 0; i < 5; i++) {
    const before = read();
    times.push(await time(click, () => read() !== before));
  }
  return times.sort((a, b) => a - b)[2];
}

/** The longest stretch in which the page could not have handled input, while `work` ran. */
export async function longestBlock(work) {
  let longest = 0;
  let running = true;
  const done = work().finally(() => (running = false));
  for (let last = performance.now(); running;) {
    await pause(0);
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  await done;
  return longest;
}

/**
 * Runs a job after a delay, never two at once. A job that is asked for while another is under way
 * waits for it, even if that one was aborted, because a job is free to ignore its signal.
 */
export function createPoller(job: (signal: AbortSignal) => Promise<void>) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current: AbortController | undefined;
  let queuedDelay: number | undefined;

  function hold() {
    clearTimeout(timer);
    queuedDelay = undefined;
  }

  function schedule(delay: number) {
    hold();
    if (current) queuedDelay = delay;
    else timer = setTimeout(() => void run(), delay);
  }

  async function run() {
    current = new AbortController();
    try {
      await job(current.signal);
    } finally {
      current = undefined;
      if (queuedDelay !== undefined) schedule(queuedDelay);
    }
  }

  function abort() {
    hold();
    current?.abort();
  }

  return { schedule, hold, abort };
}

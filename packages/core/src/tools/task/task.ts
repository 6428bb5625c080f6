import { createPoller } from './poller.ts';
import type { TaskActions, TaskOptions, TaskPhase, TaskPoll, TaskReport, TaskSnapshot } from './types.ts';

/** Beyond this, `setTimeout` fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

interface TaskConfig<Report extends TaskReport> extends TaskOptions<Report> {
  poll: TaskPoll<Report>;
}

function withDefaults<Report extends TaskReport>(config: TaskConfig<Report>) {
  const { interval = 3000, retries = 0 } = config;
  if (!(interval >= 0 && interval <= LONGEST_DELAY)) {
    throw new RangeError(
      `The task's interval is ${interval}, which would poll without a break. ` +
        `Give milliseconds from 0 to ${LONGEST_DELAY}, or call pause() to hold the polls.`,
    );
  }
  return { ...config, interval, retries };
}

function isDone({ done, value, max = 100 }: TaskReport) {
  // "0 of 0" is what a server says before it has counted the work.
  return done ?? (value != null && max > 0 && value >= max);
}

/** The state machine behind `useTask`. It polls only while it has a subscriber. */
export function createTask<Report extends TaskReport>(initialConfig: TaskConfig<Report>, phase: TaskPhase) {
  let config = withDefaults(initialConfig);
  let snapshot: TaskSnapshot<Report> = { phase, report: undefined, error: undefined };
  let rejections = 0;
  const listeners = new Set<() => void>();
  const poller = createPoller(pollOnce);

  function update(change: Partial<TaskSnapshot<Report>>) {
    snapshot = { ...snapshot, ...change };
    for (const listener of listeners) listener();
  }

  function pollAfter(delay: number) {
    if (snapshot.phase === 'running' && listeners.size > 0) poller.schedule(delay);
  }

  function fail(error: unknown, report = snapshot.report) {
    poller.hold();
    update({ phase: 'failed', error, report });
    config.onFail?.(error);
  }

  function receive(report: Report) {
    rejections = 0;
    if (typeof report !== 'object' || report === null) {
      const remedy = 'Return an object such as { value: 40 } or { done: true }.';
      fail(new TypeError(`The task's poll gave ${String(report)} in place of a report. ${remedy}`));
    } else if (report.failed) {
      fail(new Error(report.failed === true ? 'The task reported a failure.' : report.failed), report);
    } else if (isDone(report)) {
      poller.hold();
      update({ phase: 'complete', report });
      config.onComplete?.(report);
    } else {
      update({ report });
      pollAfter(config.interval);
    }
  }

  async function pollOnce(signal: AbortSignal) {
    let report: Report;
    try {
      report = await config.poll({ signal });
    } catch (error) {
      if (signal.aborted) return;
      rejections++;
      if (rejections <= config.retries) pollAfter(config.interval);
      else fail(error);
      return;
    }
    if (!signal.aborted) receive(report);
  }

  function end(phase: 'stopped' | 'cancelled') {
    if (snapshot.phase !== 'running' && snapshot.phase !== 'paused') return false;
    poller.abort();
    update({ phase });
    return true;
  }

  async function announceCancel() {
    const cancelled = snapshot;
    try {
      await config.onCancel?.();
    } catch (error) {
      // The work may well be going on, so "cancelled" would be untrue. A newer run is left alone.
      if (snapshot === cancelled) fail(error);
      else config.onFail?.(error);
    }
  }

  const actions: TaskActions = {
    start() {
      poller.abort();
      rejections = 0;
      update({ phase: 'running', report: undefined, error: undefined });
      pollAfter(0);
    },
    pause() {
      if (snapshot.phase !== 'running') return;
      poller.hold();
      update({ phase: 'paused' });
    },
    resume() {
      if (snapshot.phase !== 'paused') return;
      update({ phase: 'running' });
      pollAfter(0);
    },
    stop() {
      end('stopped');
    },
    cancel() {
      if (end('cancelled')) void announceCancel();
    },
  };

  return {
    actions,
    getSnapshot: () => snapshot,
    configure(next: TaskConfig<Report>) {
      config = withDefaults(next);
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      if (listeners.size === 1) pollAfter(0);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) poller.abort();
      };
    },
  };
}

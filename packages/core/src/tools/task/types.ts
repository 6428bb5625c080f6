/** What one poll says about a task. The app may add fields of its own. */
export interface TaskReport {
  /** The work done so far. Leave it out while that is unknown. */
  value?: number | null;
  /**
   * The whole of the work.
   * @default 100
   */
  max?: number;
  /** What is happening now. */
  status?: string;
  /** The whole log so far, a line an entry. */
  log?: readonly string[];
  /**
   * Whether the task is over.
   * @default value >= max
   */
  done?: boolean;
  /** Ends the task as failed. A string is the reason to show. */
  failed?: boolean | string | null;
}

/** Where a task stands. Only `running` polls. */
export type TaskPhase = 'idle' | 'running' | 'paused' | 'stopped' | 'cancelled' | 'complete' | 'failed';

/** Asks how a task is doing. The signal aborts once the answer is no longer wanted. */
export type TaskPoll<Report extends TaskReport> = (context: {
  signal: AbortSignal;
}) => Report | Promise<Report>;

/** How a task is polled, and who hears of its end. */
export interface TaskOptions<Report extends TaskReport = TaskReport> {
  /**
   * Milliseconds from the end of one poll to the start of the next.
   * @default 3000
   */
  interval?: number;
  /**
   * How many rejected polls in a row are tried again before the task fails.
   * @default 0
   */
  retries?: number;
  /** Called once, with the last report. */
  onComplete?: (report: Report) => void;
  /** Called once, with what was thrown or with an error made from a `failed` report. */
  onFail?: (error: unknown) => void;
  /** The place to tell the server. If it throws or rejects, the task fails. */
  onCancel?: () => unknown;
}

/** A task at one moment. */
export interface TaskSnapshot<Report extends TaskReport = TaskReport> {
  /** Where the task stands. */
  phase: TaskPhase;
  /** The latest report of this run. It outlasts the end of the run. */
  report: Report | undefined;
  /** Why the task failed. */
  error: unknown;
}

/** What can be done to a task. An action that does not apply to the phase does nothing. */
export interface TaskActions {
  /** Starts afresh, forgetting the last run. */
  start: () => void;
  /** Holds further polls. One that is under way still counts. */
  pause: () => void;
  /** Polls again at once, after `pause`. */
  resume: () => void;
  /** Stops watching, with no callback. */
  stop: () => void;
  /** Stops watching and calls `onCancel`. */
  cancel: () => void;
}

import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import {
  createTask,
  type TaskActions,
  type TaskOptions,
  type TaskPoll,
  type TaskReport,
  type TaskSnapshot,
} from '../../../core/src/interface/task.ts';

/** The options of {@link useTask}. */
export interface UseTaskOptions<Report extends TaskReport = TaskReport> extends TaskOptions<Report> {
  /**
   * Whether an idle task starts by itself. With `false` it waits for `start()`.
   * @default true
   */
  autoStart?: boolean;
}

/** What {@link useTask} returns: a snapshot, with actions that never change. */
export interface TaskState<Report extends TaskReport = TaskReport>
  extends TaskSnapshot<Report>, TaskActions {}

/**
 * Follows a long task by polling it: at once, then every 3 seconds, never two polls at a time.
 * The poll and the callbacks may be inline functions.
 *
 * @example
 * const task = useTask(({ signal }) => getImportProgress(id, signal), { onComplete: refresh });
 * <ProgressBar state={task} label="Import" actions={<button onClick={task.cancel}>Cancel</button>} />;
 */
export function useTask<Report extends TaskReport>(
  poll: TaskPoll<Report>,
  options: UseTaskOptions<Report> = {},
): TaskState<Report> {
  const { autoStart = true } = options;
  const [task] = useState(() => createTask({ ...options, poll }, autoStart ? 'running' : 'idle'));
  const snapshot = useSyncExternalStore(task.subscribe, task.getSnapshot, task.getSnapshot);

  useEffect(() => task.configure({ ...options, poll }));
  useEffect(() => {
    if (autoStart && task.getSnapshot().phase === 'idle') task.actions.start();
  }, [task, autoStart]);

  return useMemo(() => ({ ...snapshot, ...task.actions }), [snapshot, task]);
}

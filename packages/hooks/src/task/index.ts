export type { TaskPhase, TaskPoll, TaskReport } from '../../../core/src/task/types.ts';
export { useTask, type TaskState, type UseTaskOptions } from './use-task.ts';

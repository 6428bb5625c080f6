export type { TaskPhase, TaskPoll, TaskReport } from '../../../core/src/interface/task.ts';
export { useTask, type TaskState, type UseTaskOptions } from './use-task.ts';

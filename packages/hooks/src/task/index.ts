export type { TaskPhase, TaskPoll, TaskReport, TaskSnapshot } from '../../../core/src/interface/task.ts';
export { useTask, type TaskState, type UseTaskOptions } from './use-task.ts';

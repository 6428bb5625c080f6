// What other packages may import of polled tasks. It is no part of the public API.
export { createTask } from '../tools/task/task.ts';
export type {
  TaskActions,
  TaskOptions,
  TaskPhase,
  TaskPoll,
  TaskReport,
  TaskSnapshot,
} from '../tools/task/types.ts';

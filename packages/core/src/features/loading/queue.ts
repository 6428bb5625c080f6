import type { Store } from '../../store/store.ts';
import { NONE } from '../../tree/entry.ts';
import type { Task } from '../ports.ts';

/** Runs the actions that change the value or the data in the order asked, at once unless one must wait. */
export function createQueue(store: Store) {
  let tasks: Task[] = [];

  function showWaiting(): void {
    if (tasks.length || store.state.waiting.length) {
      store.update({ waiting: tasks.length ? tasks.map(({ id }) => id) : NONE });
    }
  }

  function wait(task: Task, loads: Promise<boolean>): void {
    tasks.unshift(task);
    void loads.then((isLoaded) => {
      if (tasks[0] !== task) return;
      if (!isLoaded) {
        tasks.shift();
        task.onDrop?.();
        store.update({ notice: { message: 'busyFailed', error: undefined, retry: () => run(task) } });
      }
      drain();
    });
  }

  function drain(): void {
    const ready = tasks;
    tasks = [];
    try {
      for (let task = ready.shift(); task; task = ready.shift()) {
        const loads = store.batch(task.attempt);
        if (loads) {
          tasks.unshift(...ready.splice(0));
          wait(task, loads);
        }
      }
    } finally {
      showWaiting();
    }
  }

  function run(task: Task): void {
    if (store.state.notice?.message === 'busyFailed') store.update({ notice: undefined });
    tasks.push(task);
    if (tasks.length === 1) drain();
    else showWaiting();
  }

  function cancel(): void {
    const all = tasks;
    tasks = all.filter(({ isBinding }) => isBinding);
    for (const task of all) if (!task.isBinding) task.onDrop?.();
    drain();
  }

  return { run, cancel };
}

export type Queue = ReturnType<typeof createQueue>;

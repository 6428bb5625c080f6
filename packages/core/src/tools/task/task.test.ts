import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTask } from './task.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('whatever is done to it, a task polls only while running, one poll at a time, and never stalls', async () => {
  const step = fc.oneof(fc.constantFrom('start', 'pause', 'resume', 'stop', 'cancel'), fc.nat(30));
  const transitions = {
    start: () => 'running',
    pause: (phase) => (phase === 'running' ? 'paused' : phase),
    resume: (phase) => (phase === 'paused' ? 'running' : phase),
    stop: (phase) => (['running', 'paused'].includes(phase) ? 'stopped' : phase),
    cancel: (phase) => (['running', 'paused'].includes(phase) ? 'cancelled' : phase),
  };

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30 }), fc.nat(25), async (steps, latency) => {
      let phase = 'running';
      let underWay = 0;
      const polls = [];
      async function poll() {
        polls.push({ phase, others: underWay++ });
        await new Promise((resolve) => setTimeout(resolve, latency));
        underWay--;
        return {};
      }
      const task = createTask({ poll, interval: 10 }, phase);
      const unsubscribe = task.subscribe(() => {});

      for (const step of steps) {
        if (typeof step === 'number') {
          await vi.advanceTimersByTimeAsync(step);
        } else {
          phase = transitions[step](phase);
          task.actions[step]();
        }
        expect(task.getSnapshot().phase).toBe(phase);
      }

      const before = polls.length;
      await vi.advanceTimersByTimeAsync(50);
      unsubscribe();
      expect(polls.length > before).toBe(phase === 'running');
      expect(polls).toEqual(polls.map(() => ({ phase: 'running', others: 0 })));
    }),
    { seed: 1, numRuns: 200 },
  );
});

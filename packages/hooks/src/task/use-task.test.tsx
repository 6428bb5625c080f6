import { act, renderHook } from '@testing-library/react';
import { useTask } from 'espalier';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

/** Mounts a task whose polls are answered by hand. */
async function mount(options = {}) {
  const polls = [];
  const callbacks = { onComplete: vi.fn(), onFail: vi.fn(), onCancel: vi.fn() };
  const hook = renderHook(
    (props) =>
      useTask(
        ({ signal }) => new Promise((resolve, reject) => polls.push({ signal, resolve, reject, props })),
        {
          ...callbacks,
          ...props,
        },
      ),
    { wrapper: StrictMode, initialProps: options },
  );
  await wait(0);
  return {
    ...hook,
    ...callbacks,
    polls,
    answer: (report) => act(async () => polls.at(-1).resolve(report)),
    refuse: (error) => act(async () => polls.at(-1).reject(error)),
    call: (action) => act(async () => hook.result.current[action]()),
  };
}

test('polls at once, then three seconds after each answer, until the value reaches the maximum', async () => {
  const { result, polls, answer, onComplete } = await mount();
  await wait(10_000);
  expect(polls).toHaveLength(1);

  await answer({ value: 40 });
  expect(result.current).toMatchObject({ phase: 'running', report: { value: 40 } });
  await wait(2999);
  expect(polls).toHaveLength(1);
  await wait(1);
  await answer({ value: 100, url: '/report' });
  await wait(10_000);

  expect(polls).toHaveLength(2);
  expect(result.current.phase).toBe('complete');
  expect(onComplete).toHaveBeenCalledExactlyOnceWith({ value: 100, url: '/report' });
});

test.each([
  [{ done: true }, 'complete'],
  [{ value: 5, max: 5 }, 'complete'],
  [{ value: 100, done: false }, 'running'],
  [{ value: 0, max: 0 }, 'running'],
  [{ done: true, failed: 'Disk full' }, 'failed'],
  [undefined, 'failed'],
])('the report %j leaves it %s', async (report, phase) => {
  const { result, answer } = await mount();
  await answer(report);
  expect(result.current.phase).toBe(phase);
});

test('a pause keeps the answer under way, and resuming polls at once', async () => {
  const { result, polls, answer, call } = await mount();
  await call('pause');
  await answer({ value: 10 });
  await wait(10_000);
  expect(result.current).toMatchObject({ phase: 'paused', report: { value: 10 } });
  expect(polls).toHaveLength(1);

  await call('resume');
  await wait(0);
  expect(polls).toHaveLength(2);
});

test.each([
  ['stop', 'stopped', 0],
  ['cancel', 'cancelled', 1],
])('%s aborts the poll and ignores its late answer', async (action, phase, cancels) => {
  const { result, polls, answer, call, onCancel, onComplete } = await mount();
  await call(action);
  await call('cancel');
  await answer({ done: true });

  expect(polls[0].signal.aborted).toBe(true);
  expect(result.current).toMatchObject({ phase, report: undefined });
  expect(onCancel).toHaveBeenCalledTimes(cancels);
  expect(onComplete).not.toHaveBeenCalled();
});

test('a cancellation that the server refuses is a failure', async () => {
  const error = new Error('Too late');
  const { result, call, onFail } = await mount({ onCancel: () => Promise.reject(error) });
  await call('cancel');
  expect(result.current).toMatchObject({ phase: 'failed', error });
  expect(onFail).toHaveBeenCalledExactlyOnceWith(error);
});

test('fails once its retries are used up in a row, keeps the last report, and can start again', async () => {
  const error = new Error('Offline');
  const { result, answer, refuse, call, onFail } = await mount({ retries: 1 });
  for (const outcome of [() => refuse(error), () => answer({ value: 30 }), () => refuse(error)]) {
    await outcome();
    await wait(3000);
    expect(result.current.phase).toBe('running');
  }
  await refuse(error);
  expect(result.current).toMatchObject({ phase: 'failed', error, report: { value: 30 } });
  expect(onFail).toHaveBeenCalledExactlyOnceWith(error);

  await call('start');
  expect(result.current).toMatchObject({ phase: 'running', error: undefined, report: undefined });
});

test('waits for autoStart, and uses the newest functions without restarting', async () => {
  const { result, polls, answer, rerender } = await mount({ autoStart: false });
  expect([result.current.phase, polls.length]).toEqual(['idle', 0]);

  rerender({ autoStart: true });
  await wait(0);
  const running = result.current;
  rerender({ interval: 50 });
  expect(result.current).toBe(running);
  await answer({ value: 1 });
  await wait(50);
  expect(polls.map((poll) => poll.props)).toEqual([{ autoStart: true }, { interval: 50 }]);
});

test('unmounting aborts, with no callback and no timer left', async () => {
  const { polls, refuse, unmount, onFail, onCancel } = await mount();
  unmount();
  await refuse(polls[0].signal.reason);
  expect(polls[0].signal.aborted).toBe(true);
  expect([onFail.mock.calls, onCancel.mock.calls, vi.getTimerCount()]).toEqual([[], [], 0]);
});

test.each([NaN, -1, Infinity])('refuses the interval %d', async (interval) => {
  await expect(mount({ interval })).rejects.toThrow(/would poll without a break/);
});

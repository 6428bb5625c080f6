import { act, render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { Activity, startTransition, Suspense, use, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { listOf, partOf } from '../testing/trees.tsx';
import { rowOf, views } from '../testing/views.tsx';
import { frame, seen } from './testing/geometry.ts';

const viewport = () => partOf(document.body, 'viewport');

test('a render that React has not committed leaves the view as it is', async () => {
  const [many, few, never] = [listOf(20_000), listOf(10), new Promise(() => undefined)];
  const Wait = () => use(never);
  function App() {
    const [data, setData] = useState(many);
    return (
      <Suspense>
        <button onClick={() => startTransition(() => setData(few))}>Shrink</button>
        <Tree state={useTreeState({ data })} label="Rows" height={400} rowHeight={32} />
        {data === few && <Wait />}
      </Suspense>
    );
  }
  render(<App />);
  viewport().scrollTop = 10_000 * 32;
  await expect.poll(() => seen(viewport())[0]).toBe('Row 10000');
  await act(async () => screen.getByRole('button').click());
  viewport().scrollTop += 64;
  await frame();
  expect(seen(viewport())[0]).toBe('Row 10002');
});

const hiders = {
  hidden: ({ isHidden, children }) => <div hidden={isHidden}>{children}</div>,
  Activity: ({ isHidden, children }) => (
    <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
  ),
  details: ({ isHidden, children }) => <details open={!isHidden}>{children}</details>,
};

describe.each(views.filter(({ role }) => role !== 'combobox'))('$name', ({ View, props }) => {
  test.each(Object.keys(hiders).flatMap((how) => [[how, 150] as const, [how, 5000] as const]))(
    'a row that is revealed behind %s, among %i, is in view once that shows',
    async (how, count) => {
      const [Hider, data] = [hiders[how], listOf(count)];
      function App() {
        const tree = useTreeState({ data });
        const [isHidden, setIsHidden] = useState(count > 200);
        return (
          <>
            <button onClick={() => setIsHidden(true)}>Hide</button>
            <button onClick={() => tree.reveal(count - 40)}>Reveal</button>
            <button onClick={() => setIsHidden(false)}>Show</button>
            <Hider isHidden={isHidden}>
              <View {...props} state={tree} label="Rows" height={300} />
            </Hider>
          </>
        );
      }
      render(<App />);
      for (const name of ['Hide', 'Reveal', 'Show']) {
        await act(async () => screen.getByText(name).click());
        await frame();
      }
      await expect.poll(() => seen(viewport()), { timeout: 3000 }).toContain(`Row ${count - 40}`);
      expect(rowOf(`Row ${count - 40}`).tabIndex).toBe(0);
    },
  );
});

import { render } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { expect, test, vi } from 'vitest';
import { listOf, partOf, row } from '../testing/trees.tsx';
import { frame, seen } from './testing/geometry.ts';

// The network, as the test wants it: the library is asked for, and arrives only when it is let through.
const network = vi.hoisted(() => ({
  requests: 0,
  layouts: 0,
  hasArrived: false,
  gate: Promise.withResolvers(),
}));
vi.mock('@tanstack/react-virtual', async (importOriginal) => {
  network.requests++;
  await network.gate.promise;
  const { Virtualizer } = await importOriginal();
  class Counted extends Virtualizer {
    number = ++network.layouts;
  }
  network.hasArrived = true;
  return { Virtualizer: Counted };
});

const uneven = (node) => <div style={{ height: 24 + (node.id % 4) * 14 }}>{node.label}</div>;
const data = listOf(5000);
const App = (props) => <Tree state={useTreeState({ data })} label="Rows" height={400} {...props} />;

test('the virtualizer is loaded for uneven rows alone, and no row is misplaced before or after', async () => {
  const { rerender } = render(<App />);
  const viewport = partOf(document.body, 'viewport');
  async function scroll(by) {
    viewport.scrollTop += by;
    await frame();
    await frame();
    expect(seen(viewport)).not.toEqual([]);
  }
  await scroll(50_000);
  expect(network.requests).toBe(0);

  rerender(<App renderLabel={uneven} />);
  await expect.poll(() => network.requests).toBe(1);
  for (const by of [0, 300, -700, 40_000]) await scroll(by);
  const name = seen(viewport).at(-1);
  const { top } = row(name).getBoundingClientRect();

  network.gate.resolve();
  await expect.poll(() => network.hasArrived).toBe(true);
  await vi.dynamicImportSettled();
  await scroll(300);
  expect(network.layouts).toBeGreaterThan(0);
  expect(row(name).getBoundingClientRect().top).toBe(top - 300);
});

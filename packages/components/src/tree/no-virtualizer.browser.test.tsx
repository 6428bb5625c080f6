import { render } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, row } from '../testing/trees.tsx';
import { seen } from './testing/geometry.ts';

const network = vi.hoisted(() => ({ requests: 0 }));
vi.mock('@tanstack/react-virtual', () => {
  network.requests++;
  // A module without the export fails to link, and so its importer fails to load.
  return {};
});

const uneven = (node) => <div style={{ height: 24 + (node.id % 4) * 14 }}>{node.label}</div>;
const data = listOf(5000);
const App = () => <Tree state={useTreeState({ data })} label="Rows" height={400} renderLabel={uneven} />;

test('uneven rows are laid out when the virtualizer fails to load', async () => {
  render(<App />);
  const viewport = partOf(document.body, 'viewport');
  await expect.poll(() => network.requests).toBe(1);
  await vi.dynamicImportSettled();
  await userEvent.click(row('Row 1'));
  await userEvent.keyboard('{End}');
  await expect.poll(() => seen(viewport).at(-1)).toBe('Row 4999');
  viewport.scrollTop = viewport.scrollHeight / 2;
  await expect.poll(() => seen(viewport)[0]).toMatch(/^Row 2[45]\d\d$/);
});

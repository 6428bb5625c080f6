import { act } from '@testing-library/react';
import { Tree, TreeTable, useTreeState } from 'espalier';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listOf, partOf } from '../testing/trees.tsx';

const data = [{ id: 'all', label: 'All', children: listOf(500) }];
const columns = [{ id: 'label', header: 'Name' }];
const renderBadge = () => (
  <i dangerouslySetInnerHTML={{ __html: '<b data-part="row" style="color:red">!</b>' }} />
);

test.each([
  ['Tree', 'keeps', Tree],
  ['Tree', 'empties', Tree],
  ['TreeTable', 'keeps', TreeTable],
  ['TreeTable', 'empties', TreeTable],
])(
  "under `style-src 'self'`, hydration gives a %s its layout, and the app's HTML no styles, in a browser that %s the attribute",
  async (_, habit, View) => {
    function App() {
      const state = useTreeState({ data, defaultExpanded: 'all' });
      return <View {...{ state, columns, renderBadge }} label="Rows" height={200} rowHeight={30} />;
    }
    const frame = document.createElement('iframe');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="style-src 'self'"><main>${renderToString(<App />)}</main>`;
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    const main = frame.contentDocument.querySelector('main');
    expect(partOf(main, 'viewport').style.height).toBe('');

    // Chromium keeps the text of a blocked attribute, and Firefox empties it.
    if (habit === 'empties') for (const it of main.querySelectorAll('[style]')) it.setAttribute('style', '');

    // In development React reports the styles that the browser has dropped.
    const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const root = await act(async () => hydrateRoot(main, <App />));
    onTestFinished(() => (act(() => root.unmount()), frame.remove(), errors.mockRestore()));

    const row = main.querySelector('[aria-label="Row 2"]');
    expect(partOf(main, 'viewport').offsetHeight).toBe(200);
    expect([row.offsetTop, row.offsetHeight, row.style.getPropertyValue('--espalier-level')]).toEqual([
      90,
      30,
      '1',
    ]);
    expect(partOf(main, 'viewport').firstChild.style.length).toBeGreaterThan(0);
    expect(row.querySelector('b').style.color).toBe('');
  },
);

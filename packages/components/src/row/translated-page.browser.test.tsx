import { act, render, screen } from '@testing-library/react';
import { useTreeState } from 'espalier';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { partOf, produce } from '../testing/trees.tsx';
import { click, names, rowOf, views } from '../testing/views.tsx';

/** Does to the page what Chrome's translation does: each text node gives way to a `<font>`. */
function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts.filter((it) => !it.parentElement.closest('font, script, style')))
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
}

describe.each(views)('$name on a translated page', ({ View, props, open }) => {
  async function mount(options) {
    function App() {
      const state = useTreeState({ selectionMode: 'checkbox', ...options });
      return <View {...props} state={state} label="Produce" searchable showCount showSelectAll />;
    }
    render(<App />);
    await open();
    translate();
  }

  test('searching and checking work, and show the new texts', async () => {
    await mount({ data: produce, defaultExpanded: 'all' });
    await click('leek');
    for (const [text, label, marks] of [
      ['p', 'apple', ['p', 'p']],
      ['ple', 'apple', ['ple']],
      ['a', 'apple', ['a']],
      ['', 'apple', []],
    ]) {
      translate();
      await userEvent.fill(screen.getByRole('searchbox'), text);
      const marked = () => [...rowOf(label).querySelectorAll('mark')].map((it) => it.textContent).join('');
      await expect.poll(marked).toBe(marks.join(''));
      expect(partOf(rowOf(label), 'label').textContent).toBe(label);
    }
    translate();
    await click('apple');
    expect(partOf(document.body, 'count').textContent).toBe('2 selected');
  });

  test('a status row goes from loading to failed, and on to the children', async () => {
    const loads = [Promise.withResolvers(), Promise.withResolvers()];
    let calls = 0;
    const data = [{ id: 'lazy', label: 'Lazy', hasChildren: true }];
    await mount({ data, loadChildren: () => loads[calls++].promise, onError: () => undefined });
    await click('Lazy', 'toggle');
    translate();
    await act(async () => loads[0].reject(new Error('Offline')));
    await screen.findByText('Could not load.');
    translate();
    await userEvent.click(screen.getByText('Retry'));
    translate();
    await act(async () => loads[1].resolve([{ id: 'a', label: 'a' }]));
    await expect.poll(names).toEqual(['Lazy', 'a']);
  });
});

import { render } from '@testing-library/react';
import { Tree, TreeTable, useTreeState } from 'espalier';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { partOf, produce } from '../testing/trees.tsx';
import { rowOf } from '../testing/views.tsx';

const chain = (level = 1) => [
  { id: level, label: `Folder ${level}`, children: level < 30 ? chain(level + 1) : [] },
];
const name = { id: 'label', header: 'Name' };
const labelOf = (level) => partOf(rowOf(`Folder ${level}`), 'label');

describe.each([
  ['Tree', Tree, {}],
  ['a virtual Tree', Tree, { virtual: true, height: 900 }],
  ['TreeTable', TreeTable, { columns: [name, { id: 'size' }] }],
  ['a pinned TreeTable', TreeTable, { columns: [{ ...name, pin: 'start' }, { id: 'size' }] }],
])('%s', (_, View, props) => {
  function mount(data, dir, width) {
    const App = () => (
      <div dir={dir} style={{ width }}>
        <View {...props} state={useTreeState({ data, defaultExpanded: 'all' })} label="Folders" />
      </div>
    );
    render(<App />);
    return partOf(document.body, 'viewport');
  }

  test.each(['ltr', 'rtl'])(
    'in a narrow %s pane, each level has its indent and its whole label',
    async (dir) => {
      const viewport = mount(chain(), dir, 280);
      const side = dir === 'ltr' ? 'left' : 'right';
      const startOf = (level) => labelOf(level).getBoundingClientRect()[side];
      expect(Math.abs(startOf(14) - startOf(8))).toBe(6 * 20);
      expect(labelOf(30).scrollWidth).toBe(labelOf(30).clientWidth);
      expect(labelOf(30).offsetHeight).toBe(labelOf(1).offsetHeight);

      function isInView(level) {
        const [box, view] = [labelOf(level), viewport].map((it) => it.getBoundingClientRect());
        return box.left >= view.left && box.right <= view.right;
      }
      await userEvent.keyboard('{Tab}{End}');
      expect(isInView(30)).toBe(true);
      await userEvent.keyboard('{ArrowUp}'.repeat(15));
      expect(isInView(15)).toBe(true);
      await userEvent.keyboard('{Home}');
      expect(isInView(1)).toBe(true);
    },
  );

  test('shallow rows bring no scrollbar', () => {
    const viewport = mount(produce, 'ltr', View === Tree ? 280 : 370);
    expect(viewport.scrollWidth).toBe(viewport.clientWidth);
  });
});

test('a pinned column that is wider than its pane lets the others be seen', () => {
  const columns = [{ ...name, pin: 'start' }, { id: 'id' }, { id: 'size' }];
  const App = () => (
    <TreeTable
      state={useTreeState({ data: produce })}
      columns={columns}
      label="Produce"
      style={{ width: 230 }}
    />
  );
  render(<App />);
  const viewport = partOf(document.body, 'viewport');
  viewport.scrollLeft = viewport.scrollWidth;
  const [pinned, view] = [rowOf('Fruit').firstChild, viewport].map((it) => it.getBoundingClientRect());
  expect(view.right - pinned.right).toBe(80);
});

import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { listOf, partOf, row } from '../testing/trees.tsx';
import { Editable, leaves, marker, outline, PRODUCE, spoken } from './testing/editable.tsx';
import { drag, frames, moveTo, pointIn, release, startDrag } from './testing/gestures.ts';

afterEach(() => commands.mouseUp());

describe('where a row lands', () => {
  test('between two others; just below itself is no change and no event', async () => {
    const onEdit = vi.fn();
    render(<Editable data={leaves('a', 'b', 'c')} onEdit={onEdit} />, { wrapper: StrictMode });
    await drag(row('a'), pointIn(row('b'), 0.1));
    await drag(row('a'), pointIn(row('a'), 0.9));
    expect(onEdit).not.toHaveBeenCalled();

    await drag(row('a'), pointIn(row('c'), 0.1));
    await expect.poll(outline).toBe('b, a, c');
    expect(onEdit.mock.calls).toEqual([[{ type: 'move', ids: ['a'], to: { after: 'b' }, parentId: null }]]);
    await expect.element(row('a')).toHaveFocus();
    await expect.poll(spoken).toBe('Moved a after b, level 1.');
  });

  test('not in its own descendant, but root 1 goes into root 11', async () => {
    const data = [
      { id: 1, label: '1', children: leaves('x', 'y') },
      { id: 11, label: '11' },
    ];
    render(<Editable data={data} />);
    await startDrag(row('1'));
    for (const along of [0.1, 0.5, 0.9]) {
      await moveTo(pointIn(row('x'), along));
      expect(marker()).toBe(undefined);
    }
    await release();
    expect(outline()).toBe('1, -x, -y, 11');

    await drag(row('1'), pointIn(row('11')));
    await expect.poll(outline).toBe('11, -1, --x, --y');
  });

  test.each(['ltr', 'rtl'])('at the end of a branch, the pointer chooses the depth (%s)', async (dir) => {
    render(
      <div dir={dir}>
        <Editable />
      </div>,
    );
    const at = (x: number) => pointIn(row('pear'), 0.9, dir === 'ltr' ? x : row('pear').offsetWidth - x);
    await startDrag(row('leek'));
    await moveTo(at(100));
    await expect.poll(marker).toBe('after pear 2');
    await moveTo(at(15));
    await expect.poll(marker).toBe('after pear 1');
    await release();
    await expect.poll(outline).toBe('Fruit, -apple, -pear, leek, Veg');
  });

  test('in the free space under the rows, at the top level', async () => {
    render(<Editable view={{ height: 300 }} />);
    await drag(row('apple'), pointIn(row('leek'), 3));
    await expect.poll(outline).toBe('Fruit, -pear, Veg, -leek, apple');
  });

  test('where the marker shows, in a dialog scaled to 0.5', async () => {
    render(
      <dialog ref={(it) => it?.showModal()} style={{ width: 400, transform: 'scale(0.5)' }}>
        <Editable />
      </dialog>,
    );
    await startDrag(row('leek'));
    await moveTo(pointIn(row('pear'), 0.85, 25));
    await expect.poll(marker).toBe('after pear 2');
    expect(parseFloat(row('pear').style.getPropertyValue('--espalier-drop-inset'))).toBeCloseTo(22, 0);
    await release();
    await expect.poll(outline).toBe('Fruit, -apple, -pear, -leek, Veg');
  });

  test('under a sort, in a parent rather than at a position', async () => {
    render(<Editable sort={(a, b) => a.label.localeCompare(b.label)} />);
    await startDrag(row('leek'));
    await moveTo(pointIn(row('apple'), 0.1));
    await expect.poll(marker).toBe('inside Fruit 2');
    await release();
    await expect.poll(outline).toBe('Fruit, -apple, -leek, -pear, Veg');
  });
});

describe('what is dragged', () => {
  test('a copy has new ids and checks of its own', async () => {
    const onValueChange = vi.fn();
    render(<Editable drag={{ effect: 'copy' }} selectionMode="checkbox" onValueChange={onValueChange} />);
    await drag(row('Fruit'), pointIn(row('Veg')));
    await expect.poll(outline).toBe(`${PRODUCE}, -Fruit, --apple, --pear`);
    expect(new Set(screen.getAllByRole('treeitem').map((it) => it.dataset.id)).size).toBe(8);

    const [original, copy] = screen.getAllByRole('treeitem', { name: 'apple' });
    await userEvent.click(copy!);
    await expect.element(original!).toHaveAttribute('aria-checked', 'false');
    expect(onValueChange.mock.lastCall?.[0]).toEqual([copy!.dataset.id]);
  });

  test("with 'either', the modifier key copies", async () => {
    const key = navigator.platform.startsWith('Mac') ? 'Alt' : 'Control';
    render(<Editable data={leaves('a', 'b')} drag={{ effect: 'either' }} />);
    await drag(row('a'), pointIn(row('b'), 0.9));
    await expect.poll(outline).toBe('b, a');
    await startDrag(row('b'));
    await commands.keyDown(key);
    await moveTo(pointIn(row('a'), 0.9));
    await release();
    await commands.keyUp(key);
    await expect.poll(outline).toBe('b, a, b');
  });

  test('all selected rows, in their order, unless the dragged row is not one of them', async () => {
    render(<Editable data={leaves('a', 'b', 'c', 'd')} selectionMode="multiple" defaultValue={['c', 'a']} />);
    await drag(row('c'), pointIn(row('d'), 0.9));
    await expect.poll(outline).toBe('b, d, a, c');
    await drag(row('b'), pointIn(row('c'), 0.9));
    await expect.poll(outline).toBe('d, a, c, b');
  });

  test('a row whose label is a link', async () => {
    render(<Editable data={leaves('a', 'b')} getHref={({ id }) => `#${id}`} />);
    await drag(row('a'), pointIn(row('b'), 0.9));
    await expect.poll(outline).toBe('b, a');
  });

  test('only what canDrag allows, and only to where canDrop allows', async () => {
    render(
      <Editable
        drag={{ canDrag: (node) => !node.children, canDrop: ({ parent }) => parent?.id === 'Fruit' }}
      />,
    );
    await startDrag(row('leek'));
    expect(row('Veg').draggable).toBe(false);
    await moveTo(pointIn(row('leek'), 0.9, 10));
    expect(marker()).toBe(undefined);
    // With "inside" refused, the row is split between its two edges.
    await moveTo(pointIn(row('apple'), 0.55));
    await expect.poll(marker).toBe('after apple 2');
    await release();
    await expect.poll(outline).toBe('Fruit, -apple, -leek, -pear, Veg');
  });
});

describe('while hovering', () => {
  test('the owner of the state does not render, and Escape changes nothing', async () => {
    const onRender = vi.fn();
    render(<Editable onRender={onRender} />);
    await expect.poll(() => row('apple').draggable).toBe(true);
    onRender.mockClear();
    await startDrag(row('apple'));
    await moveTo(pointIn(row('Veg')));
    await expect.poll(marker).toBe('inside Veg 2');
    await commands.keyDown('Escape');
    await commands.keyUp('Escape');
    await expect.poll(marker).toBe(undefined);
    await release();
    expect(outline()).toBe(PRODUCE);
    expect(onRender).not.toHaveBeenCalled();
  });

  test('a closed branch opens and loads', async () => {
    const data = [...leaves('a'), { id: 'box', label: 'box', hasChildren: true }];
    const loadChildren = () => Promise.resolve([{ id: 'x', label: 'x', hasChildren: false }]);
    render(<Editable data={data} defaultExpanded={[]} loadChildren={loadChildren} />);
    await startDrag(row('a'));
    await moveTo(pointIn(row('box')));
    await moveTo(pointIn(await screen.findByRole('treeitem', { name: 'x' }), 0.1));
    await release();
    await expect.poll(outline).toBe('box, -a, -x');
  });

  test.each(['drop', 'Escape'])(
    'the edge scrolls 1,000 virtual rows past the source, until %s',
    async (end) => {
      const onEdit = vi.fn();
      const { container } = render(<Editable data={listOf(1000)} onEdit={onEdit} view={{ height: 300 }} />);
      const viewport = partOf(container, 'viewport');
      const source = row('Row 1');
      await startDrag(source);
      // The row with the focus would stay rendered.
      row('Row 3').focus();
      // Nearer the edge Chromium scrolls by itself, which would prove nothing.
      await moveTo(pointIn(viewport, 0.9));
      await expect.poll(() => viewport.scrollTop, { timeout: 40_000 }).toBeGreaterThan(900);
      expect(source.isConnected).toBe(false);

      if (end === 'Escape') await commands.keyDown('Escape').then(() => commands.keyUp('Escape'));
      await release();
      await expect.poll(() => onEdit.mock.calls.length).toBe(end === 'drop' ? 1 : 0);
      if (end === 'drop') await expect.element(row('Row 1')).toHaveFocus();
      await frames(5);
      const top = viewport.scrollTop;
      await frames(10);
      expect(viewport.scrollTop).toBe(top);
      expect(top).toBeGreaterThan(800);
    },
  );
});

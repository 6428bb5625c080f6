import { render } from '@testing-library/react';
import { useTreeState } from 'espalier';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { listOf, partOf, produce } from '../testing/trees.tsx';
import { checkOf, click, names, rowOf, views } from '../testing/views.tsx';

const topOf = (name) => Math.round(rowOf(name).getBoundingClientRect().top);
const rowAnimations = () => document.getAnimations().filter((it) => !(it instanceof CSSTransition));
/** Holds every animation at a share of its time. */
const holdAt = (share) =>
  rowAnimations().forEach((it) => (it.pause(), (it.currentTime = share * it.effect.getTiming().duration)));

afterEach(() => vi.restoreAllMocks());

describe.each(views)('$name', ({ View, props, open }) => {
  async function mount(data, more = {}) {
    function App() {
      const state = useTreeState({ data, selectionMode: 'checkbox' });
      // So slow that no animation ends by itself.
      const style = { '--espalier-duration': '600s' };
      return <View {...props} state={state} label="Produce" style={style} animate {...more} />;
    }
    render(<App />);
    await open();
    await vi.dynamicImportSettled();
  }

  test.each([false, true])('rows slide from where they were, with virtual=%s', async (virtual) => {
    await mount(produce, { virtual, height: 300 });
    const closedTop = topOf('Veg');
    await click('Fruit', 'toggle');
    expect(names()).toEqual(['Fruit', 'apple', 'pear', 'Veg']);
    holdAt(0);
    expect([topOf('Veg'), getComputedStyle(rowOf('apple')).opacity]).toEqual([closedTop, '0']);
    holdAt(1);
    const openTop = topOf('Veg');
    expect(openTop).toBe(closedTop + 2 * rowOf('apple').offsetHeight);

    await userEvent.keyboard('{ArrowLeft}');
    expect(names()).toEqual(['Fruit', 'Veg']);
    holdAt(0);
    expect(topOf('Veg')).toBe(openTop);
    holdAt(1);
    expect(topOf('Veg')).toBe(closedTop);
  });

  test('the next key waits for nothing, and ends the animation', async () => {
    await mount(produce);
    await click('Fruit', 'toggle');
    expect(rowAnimations()).not.toEqual([]);
    await userEvent.keyboard('{ArrowDown} ');
    expect([document.activeElement, checkOf('apple'), rowAnimations()]).toEqual([rowOf('apple'), 'true', []]);
  });

  test('rows that a large branch had pushed out of the window come back from below', async () => {
    await mount([{ id: 'big', label: 'Big', children: listOf(5000) }, ...produce], { height: 300 });
    await click('Big', 'toggle');
    await userEvent.keyboard('{ArrowLeft}');
    holdAt(0);
    expect(topOf('Fruit')).toBeGreaterThan(partOf(document.body, 'viewport').getBoundingClientRect().bottom);
  });

  test('nothing moves under reduced motion', async () => {
    vi.spyOn(window, 'matchMedia').mockImplementation((query) => ({ matches: query.includes('reduce') }));
    await mount(produce);
    await click('Fruit', 'toggle');
    expect([names().length, rowAnimations()]).toEqual([4, []]);
  });
});

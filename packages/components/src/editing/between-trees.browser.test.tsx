import { render, screen } from '@testing-library/react';
import type { ComponentProps } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { commands, server, userEvent } from 'vitest/browser';
import { row } from '../testing/trees.tsx';
import { Editable, leaves, marker, outline, PRODUCE, spoken } from './testing/editable.tsx';
import { drag, dragFromOutside, moveTo, pointIn, release, startDrag } from './testing/gestures.ts';

afterEach(() => commands.mouseUp());

type Props = ComponentProps<typeof Editable>;

function Pair({ source, target }: { source?: Props; target?: Props }) {
  return (
    <>
      <Editable drag={{ group: 'food' }} {...source} />
      <Editable
        data={leaves('bag')}
        drag={{ group: 'food' }}
        {...target}
        view={{ label: 'Basket', ...target?.view }}
      />
    </>
  );
}

const both = () => `${outline()} | ${outline('Basket')}`;

test('a branch moves into an empty tree with its checks, and one undo brings it back', async () => {
  const target = { data: [], selectionMode: 'checkbox' as const, defaultExpanded: [] };
  render(<Pair source={{ selectionMode: 'checkbox', defaultValue: ['pear'] }} target={target} />);
  await startDrag(row('Fruit'));
  await moveTo(pointIn(screen.getByText('Nothing to show')));
  await expect.poll(marker).toBe('inside');
  await release();
  await expect.poll(both).toBe('Veg, -leek | Fruit, -apple, -pear');
  await expect.element(row('pear')).toHaveAttribute('aria-checked', 'true');
  await expect.element(row('Fruit')).toHaveFocus();

  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(both).toBe(`${PRODUCE} | `);
  await expect.element(row('pear')).toHaveAttribute('aria-checked', 'true');
});

const refusals: Record<string, Props> = {
  'a veto': { onBeforeChange: ({ type }) => type !== 'data' },
  'a failed save': { onEdit: () => Promise.reject(new Error('Offline')) },
  'not passing the data back': { onDataChange: () => undefined },
};
for (const side of ['source', 'target']) {
  test.each(Object.keys(refusals))(
    `nothing is lost or doubled when the ${side} refuses by %s`,
    async (way) => {
      render(<Pair {...{ [side]: refusals[way] }} />);
      await drag(row('apple'), pointIn(row('bag'), 0.9));
      await expect.poll(spoken).toBe('Nothing changed.');
      await expect.poll(both).toBe(`${PRODUCE} | bag`);
    },
  );
}

test('a read-only tree gives copies and takes nothing', async () => {
  render(<Pair source={{ readOnly: true }} />);
  await drag(row('bag'), pointIn(row('Veg')));
  await drag(row('apple'), pointIn(row('bag'), 0.9));
  await expect.poll(both).toBe(`${PRODUCE} | bag, apple`);
});

test.each([undefined, 'tools'])('a tree of group %s takes nothing from another', async (group) => {
  render(<Pair source={{ drag: {} }} target={{ drag: { group } }} />);
  await startDrag(row('apple'));
  await moveTo(pointIn(row('bag')));
  expect(marker()).toBe(undefined);
  await release();
  expect(both()).toBe(`${PRODUCE} | bag`);
});

async function dropFromOutside(element: Element, data: { text?: string; files?: string[] }, along?: number) {
  await dragFromOutside('dragEnter', pointIn(element, along), data);
  await dragFromOutside('dragOver', pointIn(element, along), data);
  const shown = marker();
  await dragFromOutside('drop', pointIn(element, along), data);
  return shown;
}

const files = [`${server.config.root}/package.json`];

test('files and text from outside reach the callback with their place, if they may', async () => {
  const drops: unknown[] = [];
  render(
    <Editable
      view={{
        canDropExternal: ({ parent }) => parent?.id === 'Fruit',
        onExternalDrop: ({ to, files, getData }) => drops.push([to, files[0]?.name ?? getData('text/plain')]),
      }}
    />,
  );
  await expect.poll(() => row('apple').draggable).toBe(true);
  expect(await dropFromOutside(row('Fruit'), { files })).toBe('inside Fruit 2');
  expect(await dropFromOutside(row('apple'), { text: 'plum' }, 0.9)).toBe('after apple 2');
  expect(await dropFromOutside(row('leek'), { text: 'kale' })).toBe(undefined);
  expect(drops).toEqual([
    [{ inside: 'Fruit' }, 'package.json'],
    [{ after: 'apple' }, 'plum'],
  ]);
});

test('two trees, a file drop zone and other drag code work on one page', async () => {
  const onDrop = vi.fn();
  render(
    <>
      <Pair />
      <p draggable onDragStart={(event) => event.dataTransfer.setData('text/plain', 'card')}>
        Card
      </p>
      <p
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          onDrop(event.dataTransfer.files[0]?.name ?? event.dataTransfer.getData('text/plain'));
        }}
      >
        Zone
      </p>
    </>,
  );
  await drag(row('apple'), pointIn(row('bag'), 0.9));
  await expect.poll(both).toBe('Fruit, -pear, Veg, -leek | bag, apple');

  await moveTo(pointIn(screen.getByText('Card')));
  await commands.mouseDown();
  await moveTo(pointIn(row('Veg')));
  expect(marker()).toBe(undefined);
  await moveTo(pointIn(screen.getByText('Zone')));
  await release();
  await dropFromOutside(screen.getByText('Zone'), { files });
  await expect.poll(() => onDrop.mock.calls).toEqual([['card'], ['package.json']]);

  await drag(row('bag'), pointIn(row('Veg')));
  await expect.poll(both).toBe('Fruit, -pear, Veg, -leek, -bag | apple');
});

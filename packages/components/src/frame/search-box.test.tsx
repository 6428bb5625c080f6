import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Tree } from 'espalier';
import { expect, test } from 'vitest';
import { Sample } from '../testing/hosts.tsx';

const box = () => screen.getByRole('searchbox');

/** Keeps `filter` as a router does: each change comes back only when the test says so. */
function mountWithRouter() {
  const pending = [];
  const ui = (filter) => (
    <Sample View={Tree} searchable options={{ filter, onFilterChange: (text) => pending.push(text) }} />
  );
  const { rerender } = render(ui(''));
  const go = (filter) => act(async () => rerender(ui(filter)));
  return { pending, go, arrive: () => go(pending.shift()) };
}

test('letters keep their place while the filter comes back late', async () => {
  const router = mountWithRouter();
  await userEvent.type(box(), 'ale{ArrowLeft}{ArrowLeft}p');
  await router.arrive();
  await userEvent.keyboard('p');
  expect(router.pending.at(-1)).toBe('apple');
  while (router.pending.length) {
    await router.arrive();
    expect([box().value, box().selectionStart]).toEqual(['apple', 3]);
  }
  await router.go('al');
  expect(box().value).toBe('al');
});

test('a letter that is deleted before it comes back stays deleted', async () => {
  const router = mountWithRouter();
  await userEvent.type(box(), 'a{Backspace}');
  await router.arrive();
  expect([box().value, router.pending]).toEqual(['', ['']]);
});

test("the app's own text wins at once, and a refusal when the box is left", async () => {
  const router = mountWithRouter();
  await userEvent.type(box(), 'a');
  await router.go('leek');
  expect(box().value).toBe('leek');
  await userEvent.keyboard('s{Tab}');
  expect(box().value).toBe('leek');
});

test('the Enter that ends a composition in Safari stays in the box', async () => {
  render(<Sample View={Tree} searchable />);
  await userEvent.click(box());
  fireEvent.keyDown(box(), { key: 'Enter', keyCode: 229 });
  expect(document.activeElement).toBe(box());
});

import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { row } from '../testing/trees.tsx';
import { OwnMarkup } from './stories/own-markup.tsx';

test('markup built on the prop hooks has the roles, keys and clicks of Tree', async () => {
  render(<OwnMarkup />);
  await userEvent.tab();
  await userEvent.keyboard('{ArrowDown} {ArrowLeft}');
  expect(document.activeElement).toBe(row('pages'));
  expect([row('src').ariaChecked, row('pages').ariaChecked, row('pages').ariaExpanded]).toEqual([
    'mixed',
    'true',
    'false',
  ]);

  await userEvent.click(row('public').querySelector('[data-part="toggle"]'));
  await userEvent.click(screen.getByText('robots.txt'));
  expect(row('public').ariaChecked).toBe('mixed');
});

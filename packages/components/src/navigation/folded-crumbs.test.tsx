import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
// eslint-disable-next-line no-restricted-imports -- Unbundled, 'espalier' would load the menu that is made to fail here.
import { Breadcrumbs } from './index.ts';

vi.mock('../menu/menu.tsx', () => Promise.reject(new Error('Offline')));

test('if the menu cannot be fetched, the path unfolds in place', async () => {
  render(<Breadcrumbs items={[...'abcdefg'].map((label) => ({ label, href: `/${label}` }))} />);
  expect(screen.getAllByRole('link')).toHaveLength(3);
  await userEvent.click(screen.getByRole('button'));
  await screen.findByRole('link', { name: 'b' });
  expect(screen.getAllByRole('link')).toHaveLength(6);
});

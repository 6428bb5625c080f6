import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { loadCities } from './cities.ts';
import { DeliveryForm } from './delivery-form.tsx';

test(
  'the cities are a field that refuses none and too many, and submits rows',
  { timeout: 120_000 },
  async () => {
    render(<DeliveryForm cities={await loadCities()} />);
    const save = () => userEvent.click(screen.getByRole('button', { name: 'Save' }));

    await save();
    await screen.findByText('Pick at least one city.');
    await userEvent.click(screen.getByRole('checkbox', { name: 'Afghanistan' }));
    await screen.findByText('Pick at most 200 cities.');
    await userEvent.click(screen.getByRole('checkbox', { name: 'Afghanistan' }));

    await userEvent.fill(screen.getByRole('searchbox'), 'reykjavik');
    await userEvent.click(await screen.findByRole('checkbox', { name: 'Reykjavík' }, { timeout: 30_000 }));
    await save();
    expect((await screen.findByText(/^Saved/)).textContent).toBe('Saved Reykjavík');
  },
);

import { render, screen } from '@testing-library/react';
import { EspalierProvider, ProgressBar, useTask } from 'espalier';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const bar = () => screen.getByRole('progressbar', { name: 'Import' });

test.each([
  [{ value: 0 }, '0', '0%'],
  [{ value: 29 }, '29', '29%'],
  [{ value: 1, max: 4 }, '1', '25%'],
  [{ value: 99.9 }, '99.9', '99%'],
  [{ value: 140 }, '100', '100%'],
  [{ value: -5 }, '0', '0%'],
])('%j is at %s and reads %s', (props, now, percentage) => {
  render(<ProgressBar label="Import" showPercentage {...props} />);
  expect(bar()).toHaveAttribute('aria-valuenow', now);
  expect(bar()).toHaveAttribute('aria-valuetext', percentage);
  expect(screen.getByText(percentage)).toBeVisible();
});

test.each([{}, { value: null }, { value: NaN }, { value: 0, max: 0 }, { value: 5, busy: true }])(
  '%o claims no amount',
  (props) => {
    render(<ProgressBar label="Import" showPercentage {...props} />);
    expect(bar()).not.toHaveAttribute('aria-valuenow');
    expect(bar()).not.toHaveTextContent('%');
  },
);

test('shows its description, status, log and controls, with the log as text', () => {
  render(
    <ProgressBar
      label="Import"
      description="From the catalogue"
      status="Reading"
      log={['<b>one</b>', 'two']}
      actions={<button>Pause</button>}
    >
      <a href="#details">Details</a>
    </ProgressBar>,
  );
  expect(bar()).toHaveAccessibleDescription('From the catalogue');
  expect(screen.getByRole('status')).toHaveTextContent('Reading');
  expect(screen.getByRole('log', { name: 'Log of Import' }).textContent).toBe('<b>one</b>\ntwo');
  expect(bar()).not.toContainElement(screen.getByRole('button', { name: 'Pause' }));
  expect(screen.getByRole('link', { name: 'Details' })).toBeVisible();
});

test('follows the provider', () => {
  render(
    <EspalierProvider locale="ar-EG" messages={{ progressFailed: 'فشلت المهمة.' }}>
      <ProgressBar label="Import" value={50} showPercentage failed />
    </EspalierProvider>,
  );
  expect(bar()).toHaveTextContent('٥٠');
  expect(bar()).toHaveAccessibleDescription('فشلت المهمة.');
  expect(bar().closest('[dir]').dir).toBe('rtl');
});

function Task({ poll }) {
  return <ProgressBar label="Import" state={useTask(poll, { interval: 0 })} />;
}

test('a task that is done fills the bar, whatever it last counted', async () => {
  render(<Task poll={async () => ({ value: 3, max: 8, done: true })} />);
  expect(await screen.findByText('Done')).toBeVisible();
  expect(bar()).toHaveAttribute('aria-valuenow', '8');
});

test.each([
  [async () => ({ failed: 'The disk is full.' }), 'The disk is full.'],
  [() => Promise.reject(new Error('ECONNRESET')), 'The task failed.'],
])('a failed task gives a reason fit for users (%#)', async (poll, message) => {
  render(<Task poll={poll} />);
  expect(await screen.findByRole('alert')).toHaveTextContent(message);
});

test('a paused task says so in place of its last status', () => {
  render(<ProgressBar label="Import" state={{ phase: 'paused', report: { value: 5, status: 'Reading' } }} />);
  expect(screen.getByRole('status')).toHaveTextContent(/^Paused$/);
});

test('renders on the server without polling', () => {
  const poll = vi.fn();
  expect(renderToString(<Task poll={poll} />)).toContain('data-phase="running"');
  expect(poll).not.toHaveBeenCalled();
});

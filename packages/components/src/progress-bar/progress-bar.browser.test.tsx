import { fireEvent, render, screen } from '@testing-library/react';
import { ProgressBar } from 'espalier';
import { expect, test } from 'vitest';

test('the log follows its end until the reader scrolls up', () => {
  const withLines = (length) => (
    <ProgressBar label="Import" log={Array.from({ length }, (_, n) => `Line ${n}`)} />
  );
  const { rerender } = render(withLines(50));
  const log = screen.getByRole('log');
  rerender(withLines(100));
  expect(log.scrollTop).toBeGreaterThan(1000);
  expect(log.scrollHeight - log.scrollTop - log.clientHeight).toBeLessThan(2);

  log.scrollTop = 40;
  fireEvent.scroll(log);
  rerender(withLines(150));
  expect(log.scrollTop).toBe(40);
});

test.each([{ busy: true }, { value: 40, showPercentage: true }])(
  'inline with %j fits a narrow row',
  (props) => {
    render(
      <p style={{ width: 200 }}>
        <ProgressBar inline label={'Loading a great deal '.repeat(5)} {...props} />
      </p>,
    );
    const row = screen.getByRole('paragraph');
    expect(row.offsetHeight).toBeLessThanOrEqual(32);
    expect(row.scrollWidth).toBe(200);
  },
);

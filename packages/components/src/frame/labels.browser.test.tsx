import { render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { createRef, StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { choose, controls, valueOf } from './testing/controls.tsx';

const mount = (page) => render(<form>{page}</form>, { wrapper: StrictMode });

describe.each(controls)('$name', ({ Control, role, tabStop }) => {
  const hasFocus = () => document.activeElement.matches(tabStop);

  test('is named and focused by a label that points to it, while its id stays on the root', async () => {
    const ref = createRef();
    mount(
      <>
        <Control id="a:b" ref={ref} />
        <label htmlFor="a:b">Letter</label>
      </>,
    );
    expect(screen.getByLabelText('Letter')).toBe(screen.getByRole(role, { name: 'Letter' }));
    expect(document.getElementById('a:b')).toBe(ref.current);
    await userEvent.click(screen.getByText('Letter'));
    expect(hasFocus()).toBe(true);
  });

  test('works inside a label, whose text focuses it and changes nothing', async () => {
    mount(
      <label>
        <span>Letter</span>
        <Control name="pick" />
      </label>,
    );
    await choose('b');
    document.activeElement.blur();
    await userEvent.click(screen.getByText('Letter'));
    expect([hasFocus(), valueOf()]).toEqual([true, 'b']);
  });

  test.each([false, true])('with disabled %s, focus() acts at once or not at all', (disabled) => {
    const ref = createRef();
    mount(<Control ref={ref} disabled={disabled} />);
    ref.current.focus();
    expect(hasFocus()).toBe(!disabled);
  });

  test('takes aria-* on the control and data-* on the root', () => {
    const ref = createRef();
    mount(
      <>
        <p id="name">Letter</p>
        <p id="help">Any will do</p>
        <Control
          ref={ref}
          aria-labelledby="name"
          aria-describedby="help"
          aria-invalid
          aria-required
          data-testid="mine"
        />
      </>,
    );
    const control = screen.getByRole(role, { name: 'Letter', description: /Any will do/ });
    expect([control.ariaInvalid, control.ariaRequired]).toEqual(['true', 'true']);
    expect([screen.getByTestId('mine'), screen.queryByRole('alert')]).toEqual([ref.current, null]);
  });

  test('aria-label wins over a label', () => {
    mount(
      <>
        <label htmlFor="pick">Letter</label>
        <Control id="pick" aria-label="Initial" />
      </>,
    );
    expect(screen.getByRole(role)).toHaveAccessibleName('Initial');
  });
});

test.each(controls.slice(1))('$name can leave its message to the form', ({ Control, role }) => {
  mount(<Control error="No" showError={false} data-testid="root" />);
  expect([screen.getByRole(role).ariaInvalid, screen.queryByText('No')]).toEqual(['true', null]);
  expect(screen.getByRole(role)).not.toHaveAttribute('aria-describedby');
  expect(screen.getByTestId('root')).toHaveAttribute('data-invalid');
});

test('of two views of one state, each takes its own focus', () => {
  const ref = createRef();
  function Both() {
    const tree = useTreeState({ data: [{ id: 'a' }] });
    return [
      <Tree key="1" state={tree} label="First" />,
      <Tree key="2" state={tree} label="Second" ref={ref} />,
    ];
  }
  mount(<Both />);
  ref.current.focus();
  expect(screen.getByRole('tree', { name: 'Second' })).toContainElement(document.activeElement);
});

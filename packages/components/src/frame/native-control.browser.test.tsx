import { render, screen } from '@testing-library/react';
import { Tree, useTreeState } from 'espalier';
import { Activity, lazy, StrictMode, Suspense, useActionState, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { choose, controls, openRows, settle, valueOf, views } from './testing/controls.tsx';

function mount(children, props = {}) {
  const sent = [];
  function send(event) {
    event.preventDefault();
    sent.push(valueOf());
  }
  const page = (inner) => (
    <form onSubmit={send} {...props}>
      {inner}
    </form>
  );
  const { rerender } = render(page(children), { wrapper: StrictMode });
  return { sent, form: document.forms[0], update: (inner) => rerender(page(inner)) };
}

const send = () => userEvent.click(screen.getByRole('button', { name: 'Send' }));
const Never = lazy(() => new Promise(() => {}));

describe.each(controls)('$name', ({ Control, role, tabStop }) => {
  const hasFocus = () => document.activeElement.matches(tabStop);

  test('checkValidity() tells, and moves nothing', async () => {
    const { form } = mount(
      <>
        <input aria-label="Title" />
        <Control name="pick" required />
      </>,
      { onInput: (event) => event.currentTarget.checkValidity() },
    );
    await userEvent.type(screen.getByRole('textbox'), 'a b');
    await settle();
    expect([document.activeElement.value, valueOf(), form.checkValidity()]).toEqual(['a b', '', false]);
    expect(screen.queryByRole('alert')).toBeNull();
    await choose('a');
    expect(form.checkValidity()).toBe(true);
  });

  test('ahead of another invalid control, it takes the focus', async () => {
    const { form, sent } = mount(
      <>
        <button>Send</button>
        <Control name="pick" required />
        <input required />
      </>,
    );
    await send();
    await expect.poll(hasFocus).toBe(true);
    document.activeElement.blur();
    form.reportValidity();
    await expect.poll(hasFocus).toBe(true);
    expect(sent).toEqual([]);
  });

  test('the form hears each change once, with the new value, and hears no reset and no new prop', async () => {
    const heard = [];
    const note = (type) => (event) => heard.push(`${type} ${event.target.name} ${valueOf()}`);
    const { form, update } = mount(<Control name="pick" />, { onChange: note('React') });
    form.addEventListener('change', note('DOM'));
    await choose('a');
    await choose('b');
    form.reset();
    await settle();
    update(<Control key="controlled" name="pick" value="a" />);
    update(<Control key="controlled" name="pick" value="b" />);
    await settle();
    expect(heard.toSorted()).toEqual(['DOM pick a', 'DOM pick b', 'React pick a', 'React pick b']);
  });

  test('a submit from its change handler sends the new value', async () => {
    const { sent } = mount(
      <Control name="pick" defaultValue="a" onValueChange={() => document.forms[0].requestSubmit()} />,
    );
    await choose('b');
    expect(sent).toEqual(['b']);
  });

  test('a reset brings back the default at once', async () => {
    const { form } = mount(<Control name="pick" defaultValue="a" />);
    await choose('b');
    form.reset();
    expect(valueOf()).toBe('a');
    await settle();
    await choose('b');
    expect(valueOf()).toBe('b');
  });

  test.each([
    ['on the form', () => document.forms[0], false],
    ['above the form', () => document.body, false],
    ['on its way down', () => document.body, true],
  ])('a reset that is stopped %s still brings back the default at once', async (_, findTarget, capture) => {
    const { form } = mount(<Control name="pick" defaultValue="a" />);
    await choose('b');
    findTarget().addEventListener('reset', (event) => event.stopPropagation(), { capture, once: true });
    form.reset();
    expect(valueOf()).toBe('a');
    await settle();
    expect(valueOf()).toBe('a');
  });

  test('a reset that no further listener may hear still brings back the default', async () => {
    const { form } = mount(<Control name="pick" defaultValue="a" />);
    await choose('b');
    form.addEventListener('reset', (event) => event.stopImmediatePropagation());
    form.reset();
    await settle();
    await settle();
    expect(valueOf()).toBe('a');
  });

  test('a reset that is stopped and cancelled changes nothing', async () => {
    function refuse(event) {
      event.stopPropagation();
      event.preventDefault();
    }
    const { form } = mount(<Control name="pick" defaultValue="a" />, { onReset: refuse });
    await choose('b');
    form.reset();
    await settle();
    expect(valueOf()).toBe('b');
  });

  test.each([
    ['the first legend of a disabled fieldset', { isFirst: true }, true],
    ['its second legend', { isFirst: false }, false],
    ['its first legend, in another disabled fieldset', { isFirst: true, isOuterDisabled: true }, false],
  ])('in %s, it is enabled as a native control is', async (_, { isFirst, isOuterDisabled }, isEnabled) => {
    mount(
      <fieldset disabled={isOuterDisabled}>
        <fieldset disabled>
          {!isFirst && <legend>First</legend>}
          <legend>
            <Control name="pick" defaultValue="a" />
          </legend>
        </fieldset>
      </fieldset>,
    );
    const isDisabled = screen.getByRole(role).matches(':disabled, [aria-disabled=true]');
    expect([isDisabled, valueOf()]).toEqual(isEnabled ? [false, 'a'] : [true, '']);
    if (!isEnabled) return;
    await choose('b');
    expect(valueOf()).toBe('b');
  });

  test('a disabled fieldset takes it out of the form', () => {
    const inner = (
      <>
        <Control name="pick" defaultValue="a" />
        <Control name="other" required />
      </>
    );
    const { form, update } = mount(<fieldset disabled>{inner}</fieldset>);
    expect([valueOf(), form.checkValidity()]).toEqual(['', true]);
    update(<fieldset>{inner}</fieldset>);
    expect([valueOf(), form.checkValidity()]).toEqual(['a', false]);
  });

  test('Enter in the one text input submits a form with no button', async () => {
    const { sent } = mount(
      <>
        <input aria-label="Title" />
        <Control name="pick" defaultValue="a" />
      </>,
    );
    await userEvent.type(screen.getByRole('textbox'), '{Enter}');
    expect(sent).toEqual(['a']);
  });

  test('a default from useActionState lasts through each save', async () => {
    const saved = [];
    function Page() {
      const [pick, save] = useActionState(
        async (_, data) => (saved.push(data.get('pick')), data.get('pick')),
        'a',
      );
      return (
        <form action={save}>
          <Control name="pick" defaultValue={pick} />
          <output>{pick}</output>
        </form>
      );
    }
    render(<Page />);
    await choose('b');
    for (const count of [1, 2]) {
      document.forms[0].requestSubmit();
      await expect.poll(() => [saved.length, document.querySelector('output').value]).toEqual([count, 'b']);
      await settle();
    }
    expect([saved, valueOf()]).toEqual([['b', 'b'], 'b']);
  });

  test.each([
    [
      'Activity',
      (isHidden, control) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{control}</Activity>,
    ],
    [
      'Suspense',
      (isHidden, control) => (
        <Suspense>
          {control}
          {isHidden && <Never />}
        </Suspense>
      ),
    ],
  ])('hidden by %s, it is still sent and reset', async (_, wrap) => {
    const control = <Control name="pick" defaultValue="a" />;
    const { form, update } = mount(wrap(false, control));
    await choose('b');
    update(wrap(true, control));
    expect(valueOf()).toBe('b');
    form.reset();
    await settle();
    expect(valueOf()).toBe('a');
    update(wrap(false, control));
    await settle();
    expect(valueOf()).toBe('a');
  });
});

test.each(controls.slice(1))('$name raises a new alert for each refusal', async ({ Control }) => {
  const { form } = mount(
    <>
      <button>Send</button>
      <Control name="pick" required />
    </>,
  );
  const alerts = new Set();
  for (const refuse of [send, send, () => (document.activeElement.blur(), form.reportValidity())]) {
    await refuse();
    await expect.poll(() => alerts.has(screen.getByRole('alert'))).toBe(false);
    await settle();
    alerts.add(screen.getByRole('alert'));
  }
});

describe.each(views)('$name', ({ Control }) => {
  const many = Array.from({ length: 1001 }, (_, id) => ({ id }));

  test.each(['visible', 'hidden'])('sends 1,001 ids from a hidden step that starts %s', async (mode) => {
    const options = { data: many, selectionMode: 'checkbox', defaultValue: many.map(({ id }) => id) };
    const control = <Control name="pick" height={100} options={options} />;
    const { form, update } = mount(<Activity mode={mode}>{control}</Activity>);
    update(<Activity mode="hidden">{control}</Activity>);
    await expect.poll(() => new FormData(form).getAll('pick').length).toBe(1001);
  });

  test('the form hears no search letters', async () => {
    const heard = vi.fn();
    mount(<Control name="pick" />, { onChange: heard, onInput: heard });
    await openRows();
    await userEvent.type(screen.getByRole('searchbox'), 'b');
    expect(heard).not.toHaveBeenCalled();
  });

  test('select all is one change, and outlasts the reset after an action', async () => {
    const onChange = vi.fn();
    function Page() {
      const [value, setValue] = useState([]);
      return (
        <form action={() => {}} onChange={onChange}>
          <Control
            name="pick"
            showSelectAll
            options={{ selectionMode: 'checkbox', value, onValueChange: setValue }}
          />
        </form>
      );
    }
    render(<Page />);
    await openRows();
    const box = screen.getByRole('checkbox', { name: 'Select all' });
    box.click();
    await settle();
    const wasReset = new Promise((resolve) => document.forms[0].addEventListener('reset', resolve));
    document.forms[0].requestSubmit();
    await wasReset;
    await settle();
    expect([box.checked, valueOf(), onChange.mock.calls.length]).toEqual([true, 'a,b', 1]);
    box.click();
    await expect.poll(() => valueOf()).toBe('');
  });

  test('is empty once a controlled value goes to undefined', () => {
    const { update } = mount(<Control name="pick" value="a" />);
    update(<Control name="pick" value={undefined} />);
    expect(valueOf()).toBe('');
  });
});

test('a field that shares its name keeps its entries beside a long value', () => {
  const [{ Control }] = views;
  const data = Array.from({ length: 1001 }, (_, id) => ({ id }));
  const options = { data, selectionMode: 'multiple', defaultValue: data.map(({ id }) => id) };
  const { form } = mount(
    <>
      <input type="hidden" name="pick" value="other" />
      <Control name="pick" height={100} options={options} />
    </>,
  );
  expect(new FormData(form).getAll('pick')).toEqual(['other', ...data.map(({ id }) => String(id))]);
});

test('the reset button reaches each of two trees that render together', async () => {
  function Both() {
    const options = { data: [{ id: 'a' }, { id: 'b' }], selectionMode: 'single', defaultValue: 'a' };
    const trees = [useTreeState(options), useTreeState(options)];
    return trees.map((tree, i) => <Tree key={i} state={tree} label="Letter" name="pick" />);
  }
  mount(
    <>
      <Both />
      <button type="reset">Reset</button>
    </>,
  );
  for (const row of screen.getAllByRole('treeitem', { name: 'b' })) row.click();
  await expect.poll(() => valueOf()).toBe('b,b');
  await userEvent.click(screen.getByRole('button'));
  expect(valueOf()).toBe('a,a');
});

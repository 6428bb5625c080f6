import { act, fireEvent, render, screen } from '@testing-library/react';
import { Tree, TreeSelect, TreeTable, useTreeMatrix, useTreeState } from 'espalier';
import { validateSelection } from 'espalier/core';
import { describe, expect, test, vi } from 'vitest';

const node = (id, ...children) => ({ id, label: id, ...(children.length > 0 && { children }) });
const data = [node('Fruit', node('apple'), node('pear')), node('Veg', node('leek'))];
const columns = [{ id: 'label' }];
const asked = async () => (await screen.findByText(/^Choose again/)).textContent.split('.')[0];
const notice = () => screen.queryByText(/^Choose again/)?.textContent.split('.')[0];

function mount(View, options, props = {}) {
  const seen = {};
  const expose = (state) => Object.assign(seen, { state });
  function Field() {
    const state = useTreeState({ data, selectionMode: 'checkbox', defaultExpanded: 'all', ...options });
    expose(state);
    return <View state={state} label="Food" {...(View === TreeTable && { columns })} {...props} />;
  }
  render(<Field />);
  return seen;
}

describe.each([
  ['Tree', Tree],
  ['TreeTable', TreeTable],
  ['TreeSelect', TreeSelect],
])('an ambiguous value in a %s', (_, View) => {
  const options = { valueMode: 'all', defaultValue: ['Fruit', 'plum'] };

  test('asks for its branch to be checked again, until something in it is', async () => {
    const seen = mount(View, options);
    expect(await asked()).toBe('Choose again in Fruit');
    act(() => seen.state.select('leek'));
    expect(notice()).toBe('Choose again in Fruit');
    act(() => seen.state.select('pear'));
    expect(notice()).toBeUndefined();
  });

  test('stops asking once that is dismissed', async () => {
    const seen = mount(View, options);
    fireEvent.click(await screen.findByRole('button', { name: 'Dismiss' }));
    expect(document.activeElement.getAttribute('role')).toMatch(/^(treeitem|row|combobox)$/);
    act(() => seen.state.select('leek'));
    expect(notice()).toBeUndefined();
  });

  test('keeps the focus when its missing item is removed', () => {
    const seen = mount(View, options, { error: { message: 'Gone.', ids: ['plum'] } });
    fireEvent.click(screen.getByRole('button', { name: 'Remove missing items' }));
    expect(seen.state.value).toEqual([]);
    expect(document.activeElement.getAttribute('role')).toMatch(/^(treeitem|row|combobox)$/);
  });
});

test('a long list of ambiguous branches is cut short', async () => {
  const many = [...'ABCDEFGHIJ'].map((id) => node(id, node(id.toLowerCase())));
  mount(Tree, { data: many, defaultValue: [...'ABCDEFGHIJ', 'gone'] });
  expect(await asked()).toBe('Choose again in A, B, C, D, E, F, G, H, and 2 more');
});

test('a matrix names the check of an ambiguous branch', async () => {
  const checks = [{ id: 'read' }, { id: 'write', header: 'Write' }];
  function Access() {
    const matrix = useTreeMatrix({ data, checks, defaultValue: { read: ['Veg'], write: ['Fruit', 'plum'] } });
    return <TreeTable state={matrix} columns={columns} label="Access" />;
  }
  render(<Access />);
  expect(await asked()).toBe('Choose again in Fruit (Write)');
  expect(screen.getByRole('checkbox', { name: 'Fruit, Write' }).getAttribute('aria-checked')).toBe('false');
});

test("a single TreeSelect shows its placeholder for ''", () => {
  mount(TreeSelect, { selectionMode: 'single', defaultValue: '' }, { placeholder: 'Choose' });
  expect(screen.getByRole('combobox').textContent).toBe('Choose');
});

test('going over `max` marks the field and none of its rows', () => {
  const value = ['apple', 'pear'];
  const error = validateSelection({ data, selectionMode: 'checkbox', value, rules: { max: 1 } });
  mount(Tree, { value }, { error });
  expect(screen.getByRole('tree').getAttribute('aria-invalid')).toBe('true');
  expect(screen.getAllByRole('treeitem').filter((row) => row.hasAttribute('data-invalid'))).toEqual([]);
});

test('the form hears of a change through the view that has a name, beside one that has none', () => {
  const onChange = vi.fn();
  function Two() {
    const state = useTreeState({ data, selectionMode: 'checkbox' });
    return (
      <form onChange={({ target }) => onChange(target.name)}>
        <Tree state={state} label="Preview" required />
        <TreeSelect state={state} label="Food" name="food" />
      </form>
    );
  }
  render(<Two />);
  fireEvent.click(screen.getByRole('treeitem', { name: 'Veg' }));
  expect(onChange.mock.calls).toEqual([['food']]);
});

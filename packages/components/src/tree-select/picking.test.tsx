import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { TreeSelect } from 'espalier';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Sample } from '../testing/hosts.tsx';
import { produce, row } from '../testing/trees.tsx';

const Select = (props) => <Sample View={TreeSelect} {...props} />;
const chips = () => screen.queryAllByRole('listitem').map((it) => it.textContent);
const button = (name) => screen.getByRole('button', { name });
const notice = () => document.querySelector('[data-part="notice"] span')?.textContent.trim();
const open = () => userEvent.click(screen.getByRole('combobox'));

describe('pasting a list', () => {
  const node = (id, label, children) => ({ id, label, children });
  const data = [
    node('FR', 'France', [
      node(1, 'Paris'),
      node(2, 'Orléans'),
      node(3, 'Nice, "la Belle"'),
      node(4, 'Lyon'),
    ]),
    node('US', 'United States', [node(5, 'Paris'), node(6, 'Austin'), node(7, '4')]),
    node('MC', 'Monaco', [node(8, 'Monaco')]),
  ];

  async function paste(text, options) {
    const onValueChange = vi.fn();
    const getKeywords = ({ id }) => (id === 6 ? ['AUS'] : []);
    render(<Select options={{ data, getKeywords, onValueChange, ...options }} />);
    await open();
    await userEvent.paste(text);
    return () => onValueChange.mock.calls.map(([value]) => value);
  }

  test.each([
    ['labels, ids and keywords', ' orleans \r\n1\r\naus\r\n\r\n', [[1, 2, 6]], undefined],
    ['a quoted cell', '"Nice, ""la Belle"""\tLyon', [[3, 4]], undefined],
    ['a branch with an only child of its name', 'Monaco\nLyon', [[4, 8]], undefined],
    ['a code beside its label', '5\tParis\n', [[5]], undefined],
    [
      'unknown and shared labels',
      'Paris\nLyon\n<b>Rome',
      [[4]],
      'Not found: “<b>Rome”. More than one match: “Paris”.',
    ],
    ["an id that is another's label", '4\nAustin', [[6]], 'More than one match: “4”.'],
  ])('%s', async (_, text, values, report) => {
    expect((await paste(text))()).toEqual(values);
    expect(notice()).toBe(report);
    expect(screen.getByRole('searchbox')).toHaveValue('');
  });

  test('adds to the value whatever the filter shows, and leaves disabled nodes', async () => {
    const options = { defaultValue: [1], defaultFilter: 'Par', isDisabled: ({ id }) => id === 'US' };
    expect((await paste('Lyon\nAustin', options))()).toEqual([[1, 4]]);
    expect(notice()).toBe('Cannot be selected: “Austin”.');
  });

  test('never goes past `maxSelected`', async () => {
    expect((await paste('Lyon\nAustin', { maxSelected: 1 }))()).toEqual([]);
    expect(notice()).toMatch(/at most/i);
  });

  test('one cell is a search', async () => {
    expect((await paste('Lyon\n'))()).toEqual([]);
    expect(screen.getByRole('searchbox')).toHaveValue('Lyon');
  });

  test('a lazy tree asks its server, and a failure can be retried', async () => {
    const paths = data.flatMap(({ children, ...root }) =>
      children.map((leaf) => [{ ...root, hasChildren: true }, leaf]),
    );
    const search = vi.fn(async (text) => paths.filter(([, leaf]) => leaf.label.includes(text)));
    search.mockRejectedValueOnce(new Error('Offline'));
    const roots = [...new Map(paths.map(([root]) => [root.id, root])).values()];
    const values = await paste('Lyon\nParis\nAustin', {
      data: roots,
      loadChildren: () => new Promise(() => undefined),
      defaultExpanded: [],
      search,
    });
    expect(await screen.findByRole('alert')).toHaveTextContent('Could not look up the pasted list. Offline');
    expect(values()).toEqual([]);
    await userEvent.click(button('Retry'));
    await screen.findByText('More than one match: “Paris”.');
    expect(values()).toEqual([[4, 6]]);
  });
});

describe('onCreate', () => {
  function Tags({ save = () => undefined, ...options }) {
    const [data, setData] = useState(produce);
    async function onCreate(label) {
      await save(label);
      setData([...data, { id: `new-${label}`, label }]);
      return `new-${label}`;
    }
    return <Select options={{ data, ...options }} onCreate={onCreate} />;
  }

  test('Enter creates a text that matches nothing, once, and picks it', async () => {
    let finish;
    const save = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    render(<Tags save={save} defaultValue={['apple']} />);
    await open();
    await userEvent.keyboard(' kiwi {Enter}{Enter}');
    await act(async () => finish());
    expect(save.mock.calls).toEqual([['kiwi']]);
    expect(chips()).toEqual(['apple', 'kiwi']);
    expect(screen.getByRole('searchbox')).toHaveValue('');
    expect(screen.getByRole('searchbox')).toHaveFocus();
  });

  test('Down goes past partial matches to the offer, and an exact match has none', async () => {
    render(<Tags selectionMode="single" />);
    await open();
    await userEvent.keyboard('PEAR');
    expect(screen.queryByRole('button', { name: /Create/ })).toBeNull();
    await userEvent.keyboard('{Backspace}{ArrowDown}{ArrowDown}');
    expect(button('Create “PEA”')).toHaveFocus();
    await userEvent.keyboard('{ArrowUp}');
    expect(row('pear')).toHaveFocus();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await expect.poll(() => screen.queryByRole('dialog')).toBeNull();
    expect(screen.getByRole('combobox')).toHaveTextContent('PEA');
  });

  test.each(['multiple', 'checkbox'])('at the limit, %s mode offers nothing', async (selectionMode) => {
    const save = vi.fn();
    render(<Tags save={save} selectionMode={selectionMode} maxSelected={1} defaultValue={['apple']} />);
    await open();
    await userEvent.keyboard('kiwi{Enter}');
    expect(screen.queryByRole('button', { name: /Create/ })).toBeNull();
    expect(save).not.toHaveBeenCalled();
    await userEvent.click(button('Remove apple'));
    expect(button('Create “kiwi”')).toBeInTheDocument();
  });

  test('a creation that failed is not offered again at the limit', async () => {
    render(<Tags save={vi.fn().mockRejectedValue(new Error('Offline'))} maxSelected={1} />);
    await open();
    await userEvent.keyboard('kiwi{Enter}');
    await screen.findByRole('alert');
    await userEvent.clear(screen.getByRole('searchbox'));
    await userEvent.click(row('apple'));
    expect(screen.queryByRole('button', { name: 'Retry' })).toBeNull();
  });

  test('a failure shows, and keeps the text and the value', async () => {
    render(<Tags save={vi.fn().mockRejectedValueOnce(new Error('Offline'))} defaultValue={['apple']} />);
    await open();
    await userEvent.keyboard('kiwi{Enter}');
    expect(await screen.findByRole('alert')).toHaveTextContent('Could not create “kiwi”. Offline');
    expect([chips(), screen.getByRole('searchbox').value]).toEqual([['apple'], 'kiwi']);
    await userEvent.keyboard('{Escape}');
    await userEvent.click(button('Retry'));
    expect(screen.getByRole('combobox')).toHaveFocus();
    await expect.poll(chips).toEqual(['apple', 'kiwi']);
  });
});

describe('chips', () => {
  test.each([
    [{ value: ['apple', 'pear', 'leek'] }, ['apple', 'pear', '1 more']],
    [{ valueMode: 'exceptions', value: { include: ['Fruit'], exclude: ['apple'] } }, ['pear']],
    [{ cascade: { down: true, up: false }, value: ['Veg', 'leek'] }, ['leek']],
    [
      {
        data: [{ id: 'Nuts', hasChildren: true }],
        loadChildren: () => [],
        defaultExpanded: [],
        valueMode: 'branches',
        value: ['Nuts'],
      },
      ['Nuts'],
    ],
  ])('can be one for each leaf: %j', (options, expected) => {
    render(<Select leafChips maxChips={2} options={options} />);
    expect(chips()).toEqual(expected);
  });

  test('can start in the order of the value, and go on in the order of picking', async () => {
    render(<Select chipOrder="picked" options={{ defaultValue: ['leek', 'apple', 'pear'] }} />);
    expect(chips()).toEqual(['Veg', 'Fruit']);
    await open();
    await userEvent.click(row('leek'));
    await userEvent.click(row('leek'));
    expect(chips()).toEqual(['Fruit', 'Veg']);
    await userEvent.click(row('pear'));
    expect(chips()).toEqual(['apple', 'Veg']);
    await userEvent.click(row('apple'));
    await userEvent.click(row('pear'));
    expect(chips()).toEqual(['Veg', 'pear']);
  });
});

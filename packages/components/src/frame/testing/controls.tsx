import { GroupedTable, RadioGroup, Tree, TreeSelect, TreeTable, useTreeState } from 'espalier';
import { expect } from 'vitest';

const ids = ['a', 'b'];
const data = ids.map((id) => ({ id }));
const columns = [{ id: 'label', header: 'Name' }];

function Select({ value, defaultValue, onValueChange, ...props }) {
  const state = value === undefined ? { defaultValue } : { value: value ?? '' };
  return (
    // React reads a select's default only as it mounts.
    <select
      key={defaultValue}
      {...props}
      {...state}
      onChange={(event) => onValueChange?.(event.target.value)}
    >
      <option value="" />
      {ids.map((id) => (
        <option key={id}>{id}</option>
      ))}
    </select>
  );
}

const viewOf = (View, own = {}) =>
  function Control({ value, defaultValue, onValueChange, disabled, options, ...props }) {
    const tree = useTreeState({
      data,
      selectionMode: 'single',
      value,
      defaultValue,
      onValueChange,
      disabled,
      ...options,
    });
    return <View state={tree} label="Own name" searchable {...own} {...props} />;
  };

const Radios = (props) => (
  <RadioGroup label={null} options={ids.map((id) => ({ value: id, label: id }))} {...props} />
);

/** A native control, then each of ours. All take the same props, and hold `'a'`, `'b'` or nothing. */
export const controls = [
  { name: 'a native select', Control: Select, role: 'combobox', tabStop: 'select' },
  { name: 'Tree', Control: viewOf(Tree), role: 'tree', tabStop: '[role=treeitem]' },
  {
    name: 'TreeTable',
    Control: viewOf(TreeTable, { columns }),
    role: 'treegrid',
    tabStop: '[data-part=row]',
  },
  {
    name: 'GroupedTable',
    Control: viewOf(GroupedTable, { columns }),
    role: 'treegrid',
    tabStop: '[data-part=row]',
  },
  { name: 'TreeSelect', Control: viewOf(TreeSelect), role: 'combobox', tabStop: '[role=combobox]' },
  { name: 'RadioGroup', Control: Radios, role: 'radiogroup', tabStop: '[type=radio]' },
];

export const views = controls.slice(1, -1);

/** Lets timers, renders and their effects run. */
export const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));

export async function openRows() {
  document.querySelector('[role=combobox][aria-expanded=false]')?.click();
  await expect.poll(() => document.querySelector('[data-part=row], [type=radio]')).not.toBeNull();
}

export async function choose(id) {
  const select = document.querySelector('select');
  if (select) {
    select.value = id;
    for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  } else {
    await openRows();
    document.querySelector(`[data-part=row][aria-label=${id}], [type=radio][value=${id}]`).click();
  }
  await settle();
}

/** What the form would send for the field `pick`. */
export const valueOf = (form = document.forms[0]) => new FormData(form).getAll('pick').join();

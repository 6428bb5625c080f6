import {
  useTreeRow,
  useTreeSearch,
  useTreeSelect,
  useTreeSelectPopover,
  useTreeState,
  type TreeItem,
  type TreeSelectParts,
  type TreeState,
} from 'espalier';
import type { CSSProperties } from 'react';

interface Topping {
  id: string;
  label: string;
  children?: Topping[];
}

const named = (label: string): Topping => ({ id: label.toLowerCase(), label });
const toppings: Topping[] = [
  { ...named('Cheese'), children: ['Feta', 'Mozzarella'].map(named) },
  { ...named('Vegetables'), children: ['Olives', 'Onions', 'Peppers'].map(named) },
];

const frame: CSSProperties = {
  display: 'flex',
  gap: 8,
  padding: 8,
  border: '2px solid',
  background: 'Canvas',
};
const unseen: CSSProperties = { position: 'absolute', clipPath: 'inset(50%)' };

function Row({ item }: { item: TreeItem<Topping, string> }) {
  const { rowProps, checkboxProps, labelProps } = useTreeRow(item);
  const { row } = item;
  if (row.kind !== 'node') return <div {...rowProps}>…</div>;
  return (
    <div {...rowProps} style={{ ...rowProps.style, padding: 4, paddingInlineStart: `${row.level * 2}ch` }}>
      <span {...checkboxProps}>{row.checkState === 'mixed' ? '◐ ' : row.checkState ? '● ' : '○ '}</span>
      <span {...labelProps}>{row.label}</span>
    </div>
  );
}

function Popover({
  state,
  select,
}: {
  state: TreeState<Topping, string>;
  select: TreeSelectParts<Topping, string>;
}) {
  const { popoverProps, viewportProps, treeProps, bodyProps, items } = useTreeSelectPopover(select);
  const { inputProps } = useTreeSearch(state);
  const size = { width: 'var(--espalier-anchor-width)', maxHeight: 'var(--espalier-available-height)' };
  return (
    <div
      {...popoverProps}
      style={{ ...popoverProps.style, ...frame, ...size, flexDirection: 'column', boxSizing: 'border-box' }}
    >
      <input {...inputProps} aria-label="Search toppings" />
      <div {...viewportProps}>
        <div {...treeProps} {...bodyProps}>
          {items.map((item) => (
            <Row key={item.key} item={item} />
          ))}
        </div>
      </div>
    </div>
  );
}

export function OwnCombobox() {
  const state = useTreeState({ data: toppings, selectionMode: 'checkbox', defaultExpanded: 'all' });
  const select = useTreeSelect(state, { label: 'Toppings', name: 'toppings', required: true });
  const { control, announcement } = select;

  return (
    <div {...select.rootProps} style={{ fontFamily: 'monospace' }}>
      <div {...select.boxProps} style={frame}>
        <div {...select.chipBarProps}>
          {select.chips.map(({ key, label, removeProps }) => (
            <button key={key} {...removeProps}>{`${label} ×`}</button>
          ))}
        </div>
        <button {...select.comboboxProps} style={{ flex: 1 }}>
          <span style={unseen}>{select.valueText}</span>
          <span aria-hidden="true">Choose…</span>
        </button>
        {select.hintProps && <span {...select.hintProps} />}
        {select.clearProps && <button {...select.clearProps}>Clear</button>}
      </div>
      {select.isOpen && <Popover state={state} select={select} />}
      <div aria-live="polite" style={unseen}>
        <span key={announcement.key}>{announcement.text}</span>
      </div>
      {control.message && <p {...control.errorProps}>{control.message}</p>}
      {control.inputs.map(({ key, ...input }) => (
        <input key={key} {...input} />
      ))}
    </div>
  );
}

// The least markup that a headless library needs, windowed by @tanstack/react-virtual as their docs show.

export const plainDom = {
  row: '[data-row]',
  toggle: 'button',
  checkbox: 'input',
  scroller: '[data-scroller]',
  label: (row) => row.lastChild.textContent,
  checked: (row) => (row.querySelector('input').indeterminate ? 'mixed' : row.querySelector('input').checked),
  isFocused: (row) => row === document.activeElement,
};

export function PlainWindow({ ref, height, virtualizer, listProps, renderRow }) {
  return (
    <div ref={ref} data-scroller style={{ height, overflow: 'auto' }}>
      <div {...listProps} style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        {virtualizer.getVirtualItems().map(({ index, start, size }) =>
          renderRow(index, {
            position: 'absolute',
            width: '100%',
            height: size,
            transform: `translateY(${start}px)`,
          }),
        )}
      </div>
    </div>
  );
}

export function PlainRow({ label, depth, isBranch, isOpen, onToggle, checkbox, ...props }) {
  return (
    <div data-row {...props}>
      <button
        tabIndex={-1}
        onClick={onToggle}
        style={{ marginLeft: depth * 20, visibility: isBranch ? 'visible' : 'hidden' }}
      >
        {isOpen ? '-' : '+'}
      </button>
      {checkbox && <input type="checkbox" {...checkbox} />}
      <span>{label}</span>
    </div>
  );
}

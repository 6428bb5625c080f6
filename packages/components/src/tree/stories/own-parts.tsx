import { Tree, useTreeState } from 'espalier';
import { useState } from 'react';
import { files } from './files.ts';

function NativeBox({ state }: { state: boolean | 'mixed' }) {
  return (
    <input
      type="checkbox"
      checked={state === true}
      readOnly
      ref={(input) => void (input && (input.indeterminate = state === 'mixed'))}
    />
  );
}

export function OwnParts() {
  const [opened, setOpened] = useState('nothing yet');
  const tree = useTreeState({
    data: files,
    selectionMode: 'checkbox',
    defaultExpanded: ['src', 'src/pages'],
  });
  return (
    <>
      <Tree
        state={tree}
        label="Files"
        renderCheckbox={(_, row) => <NativeBox state={row.checkState} />}
        renderToggle={(_, row) => (row.isExpanded ? '−' : '+')}
        getRowProps={(node) => ({ onDoubleClick: () => setOpened(node.id) })}
      />
      <p>Double-clicked: {opened}</p>
    </>
  );
}

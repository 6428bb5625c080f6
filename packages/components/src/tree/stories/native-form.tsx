import { Tree, useTreeState } from 'espalier';
import { useState, type SyntheticEvent } from 'react';
import { files } from './files.ts';

export function NativeForm() {
  const tree = useTreeState({ data: files, selectionMode: 'checkbox' });
  const [sent, setSent] = useState('');

  function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    setSent(new FormData(event.currentTarget).getAll('files').join('\n'));
  }

  return (
    <form onSubmit={submit} style={{ display: 'grid', gap: 12 }}>
      <Tree state={tree} label="Files to publish" title name="files" required />
      <div style={{ display: 'flex', gap: 8 }}>
        <button type="submit">Publish</button>
        <button type="reset">Reset</button>
      </div>
      <div role="status">{sent && <pre>{sent}</pre>}</div>
    </form>
  );
}

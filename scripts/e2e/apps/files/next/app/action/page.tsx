'use client';

import { Tree, useTreeState } from 'espalier';
import { startTransition, useActionState } from 'react';
import industries from '../../industries.json';
import { save } from './save';

// No rules here: every refusal on this page is the server's.
export default function Page() {
  const [answer, submit] = useActionState(save, '');
  const tree = useTreeState({ data: industries, selectionMode: 'checkbox' });

  return (
    <form
      // React resets a form after its `action`, and a refused choice should stay to be corrected.
      onSubmit={(event) => {
        event.preventDefault();
        const formData = new FormData(event.currentTarget);
        startTransition(() => submit(formData));
      }}
    >
      <Tree state={tree} name="industries" label="Industries" height={400} />
      <button>Save</button>
      <output>{answer}</output>
    </form>
  );
}

import { TreeSelect, useTreeState } from 'espalier';
import { useEffect, useRef } from 'react';
import { Form, useActionData, type ActionFunctionArgs } from 'react-router';
import data from './industries.json';

export async function action({ request }: ActionFunctionArgs) {
  const ids = (await request.formData()).getAll('industries');
  return ids.length ? { saved: ids.join(' ') } : { error: 'Pick an industry.' };
}

export function Company() {
  const result = useActionData<typeof action>();
  const tree = useTreeState({ data, selectionMode: 'checkbox' });
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => void (result?.error && ref.current?.focus()), [result]);
  return (
    <Form method="post">
      <label htmlFor="industries">Industries</label>
      <TreeSelect
        state={tree}
        label="Industries"
        id="industries"
        name="industries"
        ref={ref}
        error={result?.error}
      />
      <button>Save</button> <button type="reset">Reset</button>
      {result?.saved && <output>Saved {result.saved}</output>}
    </Form>
  );
}

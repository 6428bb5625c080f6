import { useForm } from '@tanstack/react-form';
import { Tree, useTreeState } from 'espalier';
import { treeSchema } from 'espalier/core';
import { useState } from 'react';
import industries from './industries.json';

const schema = treeSchema({
  data: industries,
  rules: { required: 'Pick an industry.', max: { value: 5, message: 'Pick five at most.' } },
});

function Industries({ value, onChange }: { value: string[]; onChange: (value: string[]) => void }) {
  const tree = useTreeState({ data: industries, selectionMode: 'checkbox', value, onValueChange: onChange });
  return <Tree state={tree} label="Industries" height={400} />;
}

export function App() {
  const [saved, setSaved] = useState<string[]>();
  const form = useForm({
    defaultValues: { industries: [] as string[] },
    onSubmit: ({ value }) => setSaved(value.industries),
  });

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
    >
      <form.Field name="industries" validators={{ onChange: schema }}>
        {(field) => (
          <>
            <Industries value={field.state.value} onChange={field.handleChange} />
            <p role="alert">{field.state.meta.errors[0]?.message}</p>
          </>
        )}
      </form.Field>
      <button>Save</button>
      {saved && <output>Saved {saved.join(' ')}</output>}
    </form>
  );
}

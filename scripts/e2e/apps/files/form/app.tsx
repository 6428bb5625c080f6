'use client';

import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import industries from './industries.json';

export function App() {
  const { control, handleSubmit } = useForm<{ industries: string[] }>({ defaultValues: { industries: [] } });
  const [saved, setSaved] = useState<string[]>();

  return (
    <form onSubmit={handleSubmit((values) => setSaved(values.industries))}>
      <TreeField
        control={control}
        name="industries"
        data={industries}
        label="Industries"
        height={400}
        rules={{ required: 'Pick an industry.', max: { value: 5, message: 'Pick five at most.' } }}
      />
      <button type="submit">Save</button>
      {saved && <output>Saved {saved.join(' ')}</output>}
    </form>
  );
}

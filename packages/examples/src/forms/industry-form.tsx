import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { industries } from '../data/naics.ts';

interface Profile {
  company: string;
  industries: string[];
}

/** `maxSelected` stops the user at the limit. Without it, the `max` rule tells them when they are past it. */
export function IndustryForm({ maxSelected }: { maxSelected?: number }) {
  const { control, register, handleSubmit, reset, formState } = useForm<Profile>({
    defaultValues: { company: '', industries: [] },
  });
  const [saved, setSaved] = useState<Profile>();

  function startOver() {
    reset();
    setSaved(undefined);
  }

  return (
    <form
      onSubmit={handleSubmit(setSaved, () => setSaved(undefined))}
      style={{ display: 'grid', gap: 20, maxWidth: 640, margin: '16px auto' }}
    >
      <h1 style={{ margin: 0 }}>Company profile</h1>
      <label style={{ display: 'grid', gap: 6, fontSize: '0.875rem', fontWeight: 600 }}>
        Company name
        <input {...register('company')} autoComplete="off" style={{ fontWeight: 400 }} />
      </label>

      <TreeField
        control={control}
        name="industries"
        data={industries}
        label="Industries"
        description="Pick up to five NAICS industries."
        rules={{
          required: 'Pick at least one industry.',
          max: { value: 5, message: 'Pick at most five industries.' },
        }}
        height={300}
        maxSelected={maxSelected}
        match="words"
        getKeywords={(industry) => [industry.id]}
        searchable
        showCount="toggle"
        showBranchCounts

        guides
      />

      <div style={{ display: 'flex', gap: 8 }}>
        <button type="submit">Save</button>
        <button type="button" onClick={startOver} disabled={!formState.isDirty}>
          Reset
        </button>
      </div>
      <div role="status">{saved && <pre>Saved {JSON.stringify(saved)}</pre>}</div>
    </form>
  );
}

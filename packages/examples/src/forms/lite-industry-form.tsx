import { Tree } from 'espalier';
import { useTreeState } from 'espalier/lite';
import { useState, type FormEvent } from 'react';
import { industries } from '../data/naics.ts';

/** The same field in a native form, on the entry that leaves out loading, editing and saved state. */
export function LiteIndustryForm() {
  const [saved, setSaved] = useState('');
  const tree = useTreeState({
    data: industries,
    selectionMode: 'checkbox',
    maxSelected: 5,
    match: 'words',
    getKeywords: (industry) => [industry.id],
  });

  function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setSaved(new FormData(event.currentTarget).getAll('industries').join(', '));
  }

  return (
    <form onSubmit={save} style={{ display: 'grid', gap: 20, maxWidth: 640, margin: '16px auto' }}>
      <Tree
        state={tree}
        name="industries"
        label="Industries"
        title
        description="Pick up to five NAICS industries. Search by words or by code."
        required
        height={300}
        searchable
        showCount="toggle"
        showBranchCounts
      />
      <button style={{ justifySelf: 'start' }}>Save</button>
      <div role="status">{saved && `Saved ${saved}`}</div>
    </form>
  );
}

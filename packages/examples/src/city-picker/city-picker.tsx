import { TreeSelect } from 'espalier';
import { useTreeField } from 'espalier/form';
import { useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';
import {
  citiesApi,
  citiesCredit,
  cityRules,
  type CitySelection,
  type CityVerdict,
} from '../cities/cities-api.ts';
import { SiteList } from './site-list.tsx';

/** Where this demo keeps the accepted value. An app would keep it with the user's account. */
export const savedKey = 'espalier-example:cities';

const nowhere: CitySelection = { include: [], exclude: [] };

function readSaved(): CitySelection {
  try {
    const { include, exclude } = JSON.parse(localStorage.getItem(savedKey) ?? '');
    return Array.isArray(include) && Array.isArray(exclude) ? { include, exclude } : nowhere;
  } catch {
    return nowhere;
  }
}

export function CityPicker() {
  const [saved] = useState(readSaved);
  const { control, handleSubmit, reset, setError, formState } = useForm({ defaultValues: { places: saved } });
  const places = useTreeField({
    control,
    name: 'places',
    valueMode: 'exceptions',
    rules: cityRules,
    ...citiesApi.loaders,
    // The server searches in the same way. Here these mark the words, and say which keyword matched.
    match: 'words',
    getKeywords: (place) => place.keywords,
  });
  const [accepted, setAccepted] = useState<CityVerdict>();

  async function save(values: { places: CitySelection }) {
    setAccepted(undefined);
    try {
      const verdict = await citiesApi.submit(values.places);
      const [issue] = verdict.issues;
      // An issue has the message to show and the ids to mark.
      if (issue) return setError('places', { ...issue, type: issue.code }, { shouldFocus: true });
      localStorage.setItem(savedKey, JSON.stringify(verdict.value));
      reset({ places: verdict.value });
      setAccepted(verdict);
    } catch (error) {
      setError('root', { message: `Not saved. ${(error as Error).message}` });
    }
  }

  return (
    <form
      onSubmit={handleSubmit(save, () => setAccepted(undefined))}
      style={{ display: 'grid', gap: 20, maxWidth: 640, margin: '16px auto' }}
    >
      <h1 style={{ margin: 0 }}>Delivery area</h1>
      <TreeSelect
        state={places}
        label="Places"
        title
        description="Search for France and check it. Then search for Paris France and uncheck it. Country codes work too."
        placeholder="Countries, regions or cities"
        showCount="toggle"
        showBranchCounts
        guides
      />

      <div style={{ display: 'flex', gap: 8 }}>
        <button type="submit">{formState.isSubmitting ? 'Saving…' : 'Save'}</button>
        <button type="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
      {formState.errors.root && <div role="alert">{formState.errors.root.message}</div>}
      <div role="status" aria-label="Result">
        {accepted && !formState.isDirty && (
          <>
            Saved. The server counts <strong>{accepted.count.toLocaleString('en')}</strong>{' '}
            {accepted.count === 1 ? 'city' : 'cities'} in this value:
            <pre dir="ltr">{JSON.stringify(accepted.value)}</pre>
          </>
        )}
      </div>
      {accepted && !formState.isDirty && <SiteList area={accepted.value} />}
      <Credit />
    </form>
  );
}

function Credit() {
  const [backend, setBackend] = useState<string>();
  // If there is no back end, the field says so.
  useEffect(() => void citiesApi.backend().then(setBackend, () => undefined), []);
  return (
    <small>
      171,075 cities{backend && `, served from ${backend}`}. {citiesCredit}
    </small>
  );
}

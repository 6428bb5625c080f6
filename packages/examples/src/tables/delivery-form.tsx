import { downloadCsv, GroupedTable, toCsv, useRowGroups, type Column } from 'espalier';
import { useTreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { citiesCredit } from '../cities/places.ts';
import type { City } from './cities.ts';

interface Delivery {
  cities: number[];
}

const degrees = (angle: number) => `${angle.toFixed(2)}°`;

const columns: Column<City>[] = [
  { id: 'name', header: 'City', footer: ({ count }) => `${count.toLocaleString('en')} cities` },
  { id: 'district', header: 'District' },
  {
    id: 'latitude',
    header: 'Latitude',
    width: 112,
    align: 'end',
    aggregate: 'mean',
    format: degrees,
    searchable: false,
  },
  {
    id: 'longitude',
    header: 'Longitude',
    width: 112,
    align: 'end',
    aggregate: 'mean',
    format: degrees,
    searchable: false,
  },
];

export function DeliveryForm({ cities }: { cities: City[] }) {
  const { control, handleSubmit, reset, formState } = useForm<Delivery>({ defaultValues: { cities: [] } });
  const [saved, setSaved] = useState<Delivery>();

  const groups = useRowGroups({
    rows: cities,
    groupBy: ['country', 'region'],
    groupOrder: 'asc',
    blankLabel: 'No region',
  });
  const field = useTreeField({
    ...groups,
    control,
    name: 'cities',
    rules: {
      required: 'Pick at least one city.',
      max: { value: 200, message: 'Pick at most 200 cities.' },
    },
  });

  function startOver() {
    reset();
    setSaved(undefined);
  }

  function exportSelected() {
    downloadCsv(toCsv(field, columns, { rows: 'selected', pathHeader: 'Region' }), 'cities.csv');
  }

  return (
    <form
      onSubmit={handleSubmit(setSaved, () => setSaved(undefined))}
      style={{
        display: 'grid',
        gridTemplateColumns: 'minmax(0, 1fr)',
        gap: 16,
        maxWidth: 860,
        margin: '16px auto',
      }}
    >
      <h1 style={{ margin: 0 }}>Delivery area</h1>
      <GroupedTable
        state={field}
        columns={columns}
        label="Cities"
        title
        description="Pick up to 200 cities. A bar shows the mean position of the cities in it."
        height={400}
        searchable
        showCount
        showColumnMenu
      />

      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <button type="submit">Save</button>
        <button type="button" onClick={startOver} disabled={!formState.isDirty}>
          Reset
        </button>
        <button type="button" onClick={exportSelected} disabled={!field.value.length}>
          Export selected
        </button>
        <button type="button" onClick={field.collapseAll}>
          Close all groups
        </button>
      </div>
      <div role="status">
        {saved && <pre>Saved {saved.cities.map((id) => cities[id]!.name).join(', ')}</pre>}
      </div>
      <small>{citiesCredit}</small>
    </form>
  );
}

import { TreeSelect, useTreeState } from 'espalier';
import type { RemoteNode } from 'espalier/core';
import { useState } from 'react';
import { citiesApi, citiesCredit } from '../cities/cities-api.ts';

/** The cities, and places that the user adds. An app would post those to its server; here they stay in the page. */
function createPlaces() {
  const own = new Map<string | number, RemoteNode>();
  const { loaders } = citiesApi;
  const loadPaths: typeof loaders.loadPaths = async (ids, options) => [
    ...ids.flatMap((id) => (own.has(id) ? [[own.get(id)!]] : [])),
    ...(await loaders.loadPaths(
      ids.filter((id) => !own.has(id)),
      options,
    )),
  ];
  function create(label: string) {
    const id = `own:${label}`;
    own.set(id, { id, label, type: 'city', hasChildren: false });
    return id;
  }
  return { loaders: { ...loaders, loadPaths }, create };
}

export function TourPicker() {
  const [places] = useState(createPlaces);
  const stops = useTreeState({
    data: [],
    ...places.loaders,
    selectionMode: 'checkbox',
    maxSelected: 5,
    match: 'words',
    getKeywords: (place) => place.keywords,
  });

  return (
    <div style={{ display: 'grid', gap: 20, maxWidth: 640, margin: '16px auto' }}>
      <h1 style={{ margin: 0 }}>Tour</h1>
      <TreeSelect
        state={stops}
        label="Stops"
        title
        description="Up to five, in the order that you pick them. Paste a column of names, or type one that is missing to add it."
        placeholder="Cities"
        leafChips
        chipOrder="picked"
        onCreate={places.create}
        showCount="toggle"
        showBranchCounts
        guides
      />
      <small>{citiesCredit}</small>
    </div>
  );
}

import type { CitySite } from './contract.ts';
import type { Place } from './places.ts';

/** Made-up rows for a second table: a depot in every fortieth city, in the order of their names. */
export function buildSites(countries: Place[]): CitySite[] {
  const places = [...countries];
  for (const { children = [] } of places) for (const child of children) places.push(child);
  const { compare } = new Intl.Collator('en');
  return places
    .filter(({ type }) => type === 'city')
    .filter((_, at) => at % 40 === 0)
    .sort((a, b) => compare(a.label, b.label))
    .map((city, at) => ({ id: at + 1, name: `${city.label} depot`, placeId: city.id }));
}

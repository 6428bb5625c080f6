/** Where the dev server mounts the API. */
export const citiesApiPath = '/api/cities';

/** The form and the server check the same rules. */
export const cityRules = { required: 'Pick at least one place.' };

/** A selection in the `'exceptions'` value mode. */
export interface CitySelection {
  include: readonly (string | number)[];
  exclude: readonly (string | number)[];
}

/** The server's answer to a submitted selection. */
export interface CityVerdict {
  ok: boolean;
  issues: { code: string; message: string; ids: readonly (string | number)[] }[];
  /** The value to save, if `ok`. */
  value: CitySelection;
  /** How many cities the value covers. */
  count: number;
}

/** A row of the example's second table. */
export interface CitySite {
  id: number;
  name: string;
  placeId: string;
}

/** The first `siteLimit` rows that lie in a selection, and how many there are in all. */
export interface CitySites {
  sites: CitySite[];
  total: number;
}

export const siteLimit = 10;

export type CityBackend = 'PGlite' | 'PostgreSQL' | 'memory';

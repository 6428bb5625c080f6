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

export type CityBackend = 'PGlite' | 'PostgreSQL' | 'memory';

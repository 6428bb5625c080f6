// What "Show code" prints in place of cities-api.ts, which falls back on a server that runs in the page.
import { remoteTree } from 'espalier/core';
import type { CityBackend, CitySelection, CitySites, CityVerdict } from './contract.ts';

export {
  cityRules,
  type CityBackend,
  type CitySelection,
  type CitySites,
  type CityVerdict,
} from './contract.ts';
export { citiesCredit } from './places.ts';

async function post<TReply>(route: string, value: CitySelection): Promise<TReply> {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`/api/cities/${route}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(value),
  });
  const reply = await response.json();
  if (reply.error) throw new Error(reply.error.message);
  return reply;
}

/** Your server's routes. `createTreeHandler` serves the tree, and `verifySelection` checks a value. */
export const citiesApi = {
  loaders: remoteTree('/api/cities/tree'),
  submit: (value: CitySelection) => post<CityVerdict>('submit', value),
  sites: (value: CitySelection) => post<CitySites>('sites', value),
  backend: async (): Promise<CityBackend> => 'PostgreSQL',
};

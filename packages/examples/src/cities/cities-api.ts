import { remoteTree } from '../../../core/src/tools/remote/index.ts';
import {
  citiesApiPath,
  type CityBackend,
  type CitySelection,
  type CitySites,
  type CityVerdict,
} from './contract.ts';

export {
  cityRules,
  type CityBackend,
  type CitySelection,
  type CitySites,
  type CityVerdict,
} from './contract.ts';
export { citiesCredit } from './places.ts';

interface Connection {
  backend: CityBackend;
  send: (url: string, init: RequestInit) => Promise<Response>;
}

async function findBackend(): Promise<Connection> {
  // A static host may answer any path with a page, so only the expected JSON counts as an API.
  const status = await fetch(`${citiesApiPath}/status`)
    .then((response) => response.json())
    .catch(() => undefined);
  if (status?.backend) return { backend: status.backend, send: (url, init) => fetch(url, init) };

  const routes = await (await import('./in-page.ts')).createInPageRoutes();
  return { backend: 'memory', send: (url, init) => routes(new Request(url, init)) };
}

let connection: Promise<Connection> | undefined;
const connect = () =>
  (connection ??= findBackend().catch((error: unknown) => {
    connection = undefined;
    throw error;
  }));
const send: Connection['send'] = async (url, init) => (await connect()).send(url, init);

async function post<TReply>(route: string, value: CitySelection): Promise<TReply> {
  const response = await send(`${citiesApiPath}/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(value),
  });
  const reply = await response.json();
  if (reply.error) throw new Error(reply.error.message);
  return reply;
}

/** The 171,075 cities: from the dev server's database if there is one, and otherwise from memory in the page. */
export const citiesApi = {
  /** Spread these into `useTreeState` or `useTreeField`, with `data: []` and `valueMode: 'exceptions'`. */
  loaders: remoteTree(`${citiesApiPath}/tree`, { fetch: send }),

  /** Has the server check the value and count its cities. A refusal resolves with `ok: false`. */
  submit: (value: CitySelection) => post<CityVerdict>('submit', value),

  /** The rows of a second table whose city a saved value covers. */
  sites: (value: CitySelection) => post<CitySites>('sites', value),

  /** What answers the requests. */
  backend: async () => (await connect()).backend,
};

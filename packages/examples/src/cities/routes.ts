import { defaultLimits } from '../../../core/src/tools/remote/protocol.ts';
import { readJson } from '../../../server/src/handler/read-request.ts';
import { refusal } from '../../../server/src/handler/tree-handler.ts';
import {
  countSelection,
  createTreeHandler,
  TreeRequestError,
  verifySelection,
  type TreeSource,
} from '../../../server/src/tree.ts';
import { citiesApiPath, cityRules, type CitySites, type CityVerdict } from './contract.ts';

/** The whole back end of the example. It runs over any source, on a server or in the page. */
export function createCityRoutes(source: TreeSource, findSites: (value: unknown) => Promise<CitySites>) {
  const tree = createTreeHandler(source);

  async function submit(request: Request) {
    const submitted = await readJson(request, defaultLimits.maxBodyBytes);
    const settings = { source, valueMode: 'exceptions', signal: request.signal } as const;
    const { ok, issues, value } = await verifySelection({ ...settings, value: submitted, rules: cityRules });
    const count = ok ? await countSelection({ ...settings, value }) : 0;
    return Response.json({ ok, issues, value, count } satisfies CityVerdict, { status: ok ? 200 : 422 });
  }

  return async (request: Request): Promise<Response> => {
    const { pathname } = new URL(request.url);
    try {
      if (pathname === `${citiesApiPath}/tree`) return await tree(request);
      if (pathname === `${citiesApiPath}/submit` && request.method === 'POST') return await submit(request);
      if (pathname === `${citiesApiPath}/sites` && request.method === 'POST') {
        // An app would read the saved value from its own store, not from the request.
        return Response.json(await findSites(await readJson(request, defaultLimits.maxBodyBytes)));
      }
      throw new TreeRequestError(404, 'notFound', `Post to tree, submit or sites under ${citiesApiPath}.`);
    } catch (error) {
      if (error instanceof TreeRequestError) return refusal(error);
      throw error;
    }
  };
}

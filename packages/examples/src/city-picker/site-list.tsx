import { useEffect, useState } from 'react';
import { citiesApi, type CitySelection, type CitySites } from '../cities/cities-api.ts';

/** The rows of a second table that lie in the saved area. The server finds them with `selectionSql`. */
export function SiteList({ area }: { area: CitySelection }) {
  const [answer, setAnswer] = useState<{ area: CitySelection; found?: CitySites; error?: Error }>();
  useEffect(() => {
    let isWanted = true;
    citiesApi.sites(area).then(
      (found) => isWanted && setAnswer({ area, found }),
      (error: Error) => isWanted && setAnswer({ area, error }),
    );
    return () => void (isWanted = false);
  }, [area]);

  if (answer?.area !== area) return <p>Looking for depots…</p>;
  if (!answer.found) return <p role="alert">The depots could not be listed. {answer.error?.message}</p>;
  const { sites, total } = answer.found;
  if (total === 0) return <p>There is no depot in this area.</p>;
  return (
    <table style={{ textAlign: 'start', borderSpacing: '0 4px' }}>
      <caption style={{ textAlign: 'start', fontWeight: 600 }}>
        Depots in this area (made up): {sites.length < total && `the first ${sites.length} of `}
        {total.toLocaleString('en')}
      </caption>
      <thead>
        <tr>
          <th style={{ textAlign: 'start', width: '6em' }}>Number</th>
          <th style={{ textAlign: 'start' }}>Name</th>
        </tr>
      </thead>
      <tbody>
        {sites.map(({ id, name }) => (
          <tr key={id}>
            <td>{id}</td>
            <td>{name}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import { downloadCsv, toCsv, TreeTable, useTreeState, type Column } from 'espalier';
import { browsers, type Browser, type Feature } from '../data/browser-compat.ts';

const percent = new Intl.NumberFormat('en', { style: 'percent' });
const versionIn = (feature: Feature, browser: Browser) => feature.support?.[browser];
const isEverywhere = ({ support }: Feature) =>
  support && Object.values(support).every((it) => it && it !== 'preview');

function statusOf({ status }: Feature) {
  if (!status) return undefined;
  if (status.deprecated) return 'Deprecated';
  return status.experimental ? 'Experimental' : status.standard ? 'Standard' : 'Non-standard';
}

/** "≤18" sorts with 18, and a preview after every release. */
function rankOf(version: string | null | undefined): number[] {
  return version === 'preview' ? [1000] : (version?.match(/\d+/g) ?? []).map(Number);
}

function browserColumn(browser: Browser): Column<Feature> {
  return {
    id: browser,
    header: browsers[browser],
    width: 92,
    align: 'end',
    searchable: false,
    value: (feature) => versionIn(feature, browser),
    compare(a, b) {
      const [left, right] = [rankOf(versionIn(a, browser)), rankOf(versionIn(b, browser))];
      return left[0]! - right[0]! || (left[1] ?? 0) - (right[1] ?? 0);
    },
    cell: (feature, { value }) =>
      feature.support && !value ? <span style={{ color: 'var(--espalier-danger)' }}>No</span> : undefined,
  };
}

const columns: Column<Feature>[] = [
  {
    id: 'label',
    header: 'Feature',
    pin: 'start',
    footer: ({ count }) => `${count.toLocaleString('en')} leaves`,
  },
  {
    id: 'since',
    header: 'Supported since',
    columns: (Object.keys(browsers) as Browser[]).map(browserColumn),
  },
  {
    id: 'everywhere',
    header: 'In all four',
    width: 120,
    align: 'end',
    searchable: false,
    value: (feature) => feature.support && Number(isEverywhere(feature)),
    aggregate: 'mean',
    format: (share: number) => percent.format(share),
    cell: (_feature, { value, isTotal }) =>
      isTotal || value === undefined ? undefined : value ? 'Yes' : 'No',
  },
  { id: 'status', header: 'Status', width: 124, value: statusOf },
  {
    id: 'url',
    header: 'Docs',
    width: 72,
    sortable: false,
    searchable: false,
    cell: ({ url, label }) =>
      url ? (
        <a href={url} target="_blank" rel="noreferrer" aria-label={`MDN on ${label}`}>
          MDN
        </a>
      ) : null,
  },
];

export function CompatTable({ features }: { features: Feature[] }) {
  const table = useTreeState({ data: features, defaultExpanded: ['css', 'css.at-rules'] });
  const save = () =>
    downloadCsv(toCsv(table, columns, { rows: 'filtered', pathHeader: 'Path' }), 'browser-compat.csv');

  return (
    <div
      style={{
        display: 'grid',
        gridTemplateColumns: 'minmax(0, 1fr)',
        gap: 12,
        maxWidth: 1040,
        margin: '16px auto',
      }}
    >
      <h1 style={{ margin: 0 }}>Browser compatibility</h1>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <button type="button" onClick={table.expandAll}>
          Open all
        </button>
        <button type="button" onClick={table.collapseAll}>
          Close all
        </button>
        <button type="button" onClick={save}>
          Export CSV
        </button>
      </div>
      <TreeTable
        state={table}
        columns={columns}
        label="Web platform features"
        title
        height={460}
        searchable
        showColumnMenu
        stickyAncestors
        guides
      />
      <small>From MDN’s browser-compat-data, by its contributors, under CC0.</small>
    </div>
  );
}

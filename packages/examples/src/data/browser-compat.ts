// MDN's browser compatibility data, by its contributors, from `@mdn/browser-compat-data` (CC0).
import type { CompatData, CompatStatement, Identifier } from '@mdn/browser-compat-data';
// As a URL, the 20 MB file is neither compiled to JavaScript nor fetched by a story that does not ask for it.
import dataUrl from '@mdn/browser-compat-data?url';

/** The browsers that each feature has a version for, with their names. */
export const browsers = { chrome: 'Chrome', edge: 'Edge', firefox: 'Firefox', safari: 'Safari' } as const;

export type Browser = keyof typeof browsers;

export interface Feature {
  /** The dotted path, such as `css.properties.gap`. */
  id: string;
  label: string;
  /** An `area` is a root. A `group` only holds features: it has no `support` or `status` of its own. */
  type: 'area' | 'group' | 'feature';
  /** The first version with full support, such as `'84'`, `'≤18'` or `'preview'`; `null` if there is none. */
  support?: Record<Browser, string | null>;
  status?: { standard: boolean; experimental: boolean; deprecated: boolean };
  /** Its page on MDN. */
  url?: string;
  children?: Feature[];
}

function firstVersion({ support }: CompatStatement, browser: Browser) {
  const full = [support[browser] ?? []]
    .flat()
    .findLast(
      (entry) =>
        !(
          entry.prefix ||
          entry.alternative_name ||
          entry.flags ||
          entry.partial_implementation ||
          entry.version_removed
        ),
    );
  return full?.version_added || null;
}

function toFeature(label: string, { __compat: compat, ...members }: Identifier, parentId?: string): Feature {
  const id = parentId ? `${parentId}.${label}` : label;
  const feature: Feature = { id, label, type: compat ? 'feature' : parentId ? 'group' : 'area' };
  if (compat) {
    feature.support = {
      chrome: firstVersion(compat, 'chrome'),
      edge: firstVersion(compat, 'edge'),
      firefox: firstVersion(compat, 'firefox'),
      safari: firstVersion(compat, 'safari'),
    };
  }
  if (compat?.status) {
    const { standard_track: standard, experimental, deprecated } = compat.status;
    feature.status = { standard, experimental, deprecated };
  }
  if (compat?.mdn_url) feature.url = compat.mdn_url;

  const children = Object.entries(members).map(([name, member]) => toFeature(name, member, id));
  if (children.length > 0) feature.children = children;
  return feature;
}

async function fetchFeatures() {
  const response = await fetch(dataUrl);
  if (!response.ok) throw new Error(`The compatibility data did not load (HTTP ${response.status}).`);
  const { __meta, browsers: _releases, ...areas } = (await response.json()) as CompatData;
  return Object.entries(areas).map(([name, area]) => toFeature(name, area));
}

let features: Promise<Feature[]> | undefined;

/** The 21,012 features of the web platform, fetched once. It needs a browser: call it from a story's loader. */
export function loadBrowserCompat(): Promise<Feature[]> {
  return (features ??= fetchFeatures().catch((error: unknown) => {
    features = undefined;
    throw error;
  }));
}

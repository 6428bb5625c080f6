import { createRequire } from 'node:module';
import { floor } from './floor.mjs';

/** MDN's table of which browser version has which feature. */
export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The entry at a path in that table. Names come from source code, so they may be "constructor". */
export const featureAt = (...path) =>
  path.reduce((entry, name) => (entry && Object.hasOwn(entry, name) ? entry[name] : undefined), features);

const isAtMost = (version, limit) =>
  typeof version === 'string' && version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** The oldest supported browsers that lack a feature. A prefixed form counts if `prefixes` names it. */
export function browsersWithout(feature, prefixes = []) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const hasIt = (version) => (it) =>
    isAtMost(it.version_added, version) &&
    !isAtMost(it.version_removed, version) &&
    !it.flags &&
    !it.alternative_name &&
    (!it.prefix || prefixes.includes(it.prefix));
  return Object.entries(floor)
    .filter(([browser, version]) => ![support[browser] ?? []].flat().some(hasIt(version)))
    .map((browser) => browser.join(' '));
}

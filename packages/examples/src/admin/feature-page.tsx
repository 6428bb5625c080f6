import { useMemo } from 'react';
import { browsers, type Browser, type Feature } from '../data/browser-compat.ts';
import { featuresIn, isSupported } from './audit.ts';

const percent = new Intl.NumberFormat('en', { style: 'percent' });

/** The versions that support a feature, or for a group the share of its features that each browser has. */
export function FeaturePage({ feature, roots }: { feature: Feature | undefined; roots: Feature[] }) {
  const inside = useMemo(() => featuresIn(feature ? [feature] : roots), [feature, roots]);

  function supportOf(browser: Browser): string {
    if (feature?.support) return feature.support[browser] ?? 'No';
    return percent.format(inside.filter((it) => isSupported(it, browser)).length / inside.length);
  }

  return (
    <section>
      <h1>{feature?.label ?? 'Web platform'}</h1>
      <p>
        {feature?.support
          ? 'The first version with full support.'
          : `The share of its ${inside.length.toLocaleString('en')} features that each browser supports.`}{' '}
        {feature?.url && (
          <a href={feature.url} target="_blank" rel="noreferrer">
            Read on MDN
          </a>
        )}
      </p>
      <dl className="admin-figures">
        {Object.entries(browsers).map(([browser, name]) => (
          <div key={browser} className="admin-card">
            <dt>{name}</dt>
            <dd>{supportOf(browser as Browser)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

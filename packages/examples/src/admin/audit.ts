import type { TaskReport } from 'espalier';
import { browsers, type Browser, type Feature } from '../data/browser-compat.ts';

/** The features that one step reads. A step is short, so the page never stalls. */
const BATCH = 250;

export interface AuditReport extends TaskReport {
  /** The features that the browser does not support in a release. */
  gaps: Feature[];
}

/** The features at and below some nodes, in tree order. */
export function featuresIn(nodes: readonly Feature[]): Feature[] {
  return nodes.flatMap((node) => [...(node.support ? [node] : []), ...featuresIn(node.children ?? [])]);
}

export function isSupported({ support }: Feature, browser: Browser): boolean {
  return Boolean(support?.[browser]) && support?.[browser] !== 'preview';
}

/** Makes a job that checks features against one browser. Each call does a batch, and reports. */
export function createAudit(scope: readonly Feature[], browser: Browser): () => AuditReport {
  const features = featuresIn(scope);
  const gaps: Feature[] = [];
  let value = 0;

  return () => {
    const batch = features.slice(value, value + BATCH);
    gaps.push(...batch.filter((feature) => !isSupported(feature, browser)));
    value += batch.length;
    const done = value === features.length;
    const [checked, all, lacking] = [value, features.length, gaps.length].map((it) =>
      it.toLocaleString('en'),
    );
    return {
      value,
      max: features.length,
      done,
      // The status is announced on each change, so it does not count along.
      status: done
        ? `${browsers[browser]} lacks ${lacking} of ${all} features.`
        : `Checking ${all} features…`,
      log: done ? [] : [`${checked} checked, ${lacking} lacking`, ...gaps.slice(-3).map(({ id }) => id)],
      gaps: [...gaps],
    };
  };
}

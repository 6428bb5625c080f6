import type { Translate } from './translate.ts';

/** Asks the user to choose again in some branches. Past `maxNamed` they are only counted. */
export function checkAgainText(
  labels: readonly string[],
  maxNamed: number,
  t: Translate<'checkAgain' | 'checkAgainMore'>,
): string {
  const named = labels.slice(0, maxNamed);
  if (labels.length > maxNamed) named.push(t('checkAgainMore', { count: labels.length - maxNamed }));
  return t('checkAgain', { labels: named });
}

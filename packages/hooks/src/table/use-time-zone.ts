import { useBrowserValue } from '../state/use-browser-value.ts';

/** The zone to write dates in. A server does not know the user's, so its HTML and the render that hydrates it use UTC. */
export function useTimeZone(): string | undefined {
  return useBrowserValue<string | undefined>(() => undefined, 'UTC');
}

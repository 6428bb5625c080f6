import { useEffect, useState } from 'react';
import type { Engine } from '../../../core/src/interface/store.ts';

/** A module that is loaded once it is wanted: `undefined` until it is here, and `null` if it failed to come. */
export function useOnDemand<T>(
  load: () => Promise<T>,
  isWanted: boolean,
  engine?: Engine,
): T | null | undefined {
  const [module, setModule] = useState<T | null>();
  useEffect(() => {
    if (!isWanted) return;
    load().then(setModule, (error: Error) => {
      setModule(null);
      if (engine) engine.store.report(error);
      else console.error(error);
    });
  }, [load, isWanted, engine]);
  return module;
}

import { useEffect, useLayoutEffect as useBrowserLayoutEffect } from 'react';

/** `useLayoutEffect` without the warning that React 18 prints for it on the server. */
export const useLayoutEffect = typeof document === 'undefined' ? useEffect : useBrowserLayoutEffect;

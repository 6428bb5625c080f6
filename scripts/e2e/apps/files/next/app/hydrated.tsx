'use client';

import { useEffect } from 'react';

/** Tells the test when clicks will be heard. */
export function Hydrated() {
  useEffect(() => document.body.setAttribute('data-hydrated', ''), []);
  return null;
}

'use server';

import { memorySource, verifySelection } from 'espalier/server';
import { rules, workshops } from './workshops';

// Only the server knows that this workshop is full.
const source = memorySource(workshops, { isDisabled: ({ id }) => id === 'grafting' });

export async function book(submitted: unknown) {
  const { ok, issues, value } = await verifySelection({ source, value: submitted, rules });
  if (ok) console.log('Save this:', value);
  return { issues, value: value.map(String) };
}

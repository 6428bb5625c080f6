'use server';

import { memorySource, readSelection, verifySelection } from 'espalier/server';
import industries from '../../industries.json';

const source = memorySource(industries);

export async function save(_previous: string, formData: FormData) {
  const { ok, issues, value } = await verifySelection({
    source,
    value: readSelection(formData, 'industries'),
    rules: { required: 'Pick an industry.', max: { value: 5, message: 'Pick five at most.' } },
  });
  return ok ? `Saved ${value.join(' ')}` : issues[0].message;
}

'use server';

import { memorySource, readSelection, verifySelection } from 'espalier/server';
import industries from '../../industries.json';

const source = memorySource(industries);

export async function save(_previous: string, formData: FormData) {
  const value = readSelection(formData, 'industries');
  const { issues } = await verifySelection({
    source,
    value,
    rules: { required: 'Pick an industry.', max: { value: 5, message: 'Pick five at most.' } },
  });
  return issues[0]?.message ?? `Saved ${formData.getAll('industries').join(' ')}`;
}

import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { endOf } from '../source/ids.ts';
import { pathsByAnySpelling } from '../source/spellings.ts';
import type { Settings } from './options.ts';
import type { Sketch } from './sketch.ts';

/**
 * Brings the nodes of some values into the sketch. An exclusion that names no node is dropped, so one that
 * is only spelled differently, such as a uuid in capitals, comes back as the source spells it.
 */
export async function addValues<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  values: Lists[],
  { source, signal }: Settings<TNode>,
  alsoIds: readonly Id[] = [],
) {
  await sketch.add([...values.flatMap(({ include, exclude }) => [include, exclude]), alsoIds].flat());
  const respelled: Lists[] = [];
  for (const { include, exclude } of values) {
    const unknown = exclude.filter((id) => !sketch.get(id));
    const found = (await pathsByAnySpelling(source, unknown, { signal })).map((path) => endOf(path).id);
    await sketch.add(found);
    respelled.push({ include, exclude: [...exclude, ...found] });
  }
  return respelled;
}

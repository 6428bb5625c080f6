import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { endOf } from '../source/ids.ts';
import { pathsByAnySpelling } from '../source/spellings.ts';
import type { TreeExcerpt } from './excerpt.ts';
import type { Settings } from './options.ts';

/**
 * An exclusion that names no node takes nothing away. So one that is only spelled differently, such as a uuid in
 * capitals, is also listed as the source spells it. The value's ids must have been added to the excerpt.
 */
export async function respellExclusions<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  { include, exclude }: Lists,
  { source, signal }: Settings<TNode>,
): Promise<Lists> {
  const paths = await pathsByAnySpelling(source, excerpt.missing(exclude), { signal });
  const respelled = paths.map((path) => endOf(path).id);
  await excerpt.add(respelled);
  return { include, exclude: [...exclude, ...respelled] };
}

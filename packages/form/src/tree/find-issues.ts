import type { Options } from '../../../core/src/interface/model.ts';
import { validateModel, type TreeRules } from '../../../core/src/interface/rules.ts';
import type { Engine } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** What a value is checked against. */
interface Setup {
  engine: Engine;
  rules: TreeRules<Id, never> | undefined;
  isDisabled: boolean | undefined;
  t: Parameters<typeof validateModel>[2] & ((key: 'busy') => string);
}

/** The rules that a value breaks, in the tree as it is now. */
export async function findIssues({ engine: { store }, rules = {}, isDisabled, t }: Setup, value: unknown) {
  if (isDisabled) return [];
  // A change that waits for a load is not in the value yet, and a submit now would send the old one.
  if (store.state.waiting.length) return [{ code: 'busy', message: t('busy'), ids: [] }];
  const options = { ...store.model.options, value: (value ?? null) as Options['value'] };
  return validateModel(store.derive(options, store.state), rules, t);
}

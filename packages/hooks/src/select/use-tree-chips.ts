import { useEffect, useMemo, useRef } from 'react';
import { selectMessages } from '../../../core/src/interface/messages.ts';
import {
  inPickedOrder,
  listChips,
  ranksOfValue,
  rowKey,
  type Chip,
  type PickRanks,
} from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';

/** One of the outermost selected nodes. */
export interface TreeChip<TNode = unknown, TId extends Id = Id> {
  /** The React key. */
  key: string;
  id: TId;
  /** The node, if it is loaded. */
  node: TNode | undefined;
  /** `'loading'` while the data loads or `loadPaths` looks for it, `'missing'` once it is certain that there is no such node. */
  status: 'ready' | 'loading' | 'unloaded' | 'missing';
  /** Its label, or what can be said in place of one. */
  label: string;
  /** The labels from a root down to it. */
  path: string[];
  /** What it leaves out, such as "except Paris". */
  exceptions: string | undefined;
  /** Deselects it, whatever the filter shows. It is absent if that is not allowed. */
  remove: (() => void) | undefined;
}

/** The options of `useTreeChips`. */
export interface TreeChipsOptions {
  /**
   * The most chips to list. The rest are counted.
   * @default 5
   */
  max?: number | undefined;
  /** Gives each checked leaf a chip, in place of the branch that holds them. */
  leaves?: boolean | undefined;
  /**
   * `'picked'` puts each new chip last. The value keeps the tree's order.
   * @default 'tree'
   */
  order?: 'tree' | 'picked' | undefined;
}

/** What `useTreeChips` returns. */
export interface TreeChips<TNode = unknown, TId extends Id = Id> {
  /** The chips to show. */
  chips: TreeChip<TNode, TId>[];
  /** The number of chips beyond `max`. */
  moreCount: number;
}

/**
 * Tells a selection in few words: a checked branch is one chip, whatever it holds.
 *
 * @example
 * ```tsx
 * const { chips, moreCount } = useTreeChips(state, { max: 3 });
 * ```
 */
export function useTreeChips<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  { max = 5, leaves = false, order }: TreeChipsOptions = {},
): TreeChips<TNode, TId> {
  if (!(max >= 0)) throw new TypeError(`Espalier: the number of chips must be 0 or more, not ${max}.`);
  const { engine, model } = internalsOf(state);
  const { selection, settings } = model;
  const { notice } = model.state;
  const { t } = useLocale(selectMessages);
  /** The order of the chips that were last shown. */
  const ranks = useRef<PickRanks>(undefined);
  // Opening a branch or typing a search makes a new model, but no new chips.
  const { chips: listed, total } = useMemo(() => {
    if (order !== 'picked') return listChips(model, Math.floor(max), leaves);
    const all = listChips(model, Infinity, leaves);
    // eslint-disable-next-line react-hooks/refs -- It is written only after a commit.
    return { ...all, chips: inPickedOrder(model, all.chips, ranks.current ?? ranksOfValue(model)) };
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [selection, max, leaves, order]);
  useEffect(() => {
    ranks.current =
      order === 'picked' && listed.length ? new Map(listed.map(({ id }, rank) => [id, rank])) : undefined;
  }, [listed, order]);
  const chips = listed.slice(0, max);

  function statusOf({ id, path }: Chip): TreeChip['status'] {
    if (path.length) return 'ready';
    if (model.index.isAbsent(id)) return 'missing';
    if (settings.loading) return 'loading';
    return settings.loadPaths && notice?.message !== 'pathsFailed' ? 'loading' : 'unloaded';
  }

  function standIn({ id, isExcluded }: Chip, status: TreeChip['status']): string {
    if (status === 'loading') return t('loading');
    if (status === 'missing') return t('chipUnknown', { id: String(id) });
    return isExcluded ? t('chipExcept', { labels: [String(id)] }) : String(id);
  }

  function exceptionsOf({ exceptions, exceptionCount }: Chip): string | undefined {
    const labels = exceptions.map((node) => settings.getLabel(node));
    if (exceptionCount > labels.length)
      labels.push(t('moreChips', { count: exceptionCount - labels.length }));
    return exceptionCount ? t('chipExcept', { labels }) : undefined;
  }

  function describe(chip: Chip): TreeChip {
    const { id, isExcluded } = chip;
    const status = statusOf(chip);
    const path = chip.path.map((node) => settings.getLabel(node));
    const isLocked = chip.path.some((node) => settings.isDisabled(node));
    const isFixed = isLocked || isExcluded || settings.isFrozen;
    return {
      key: rowKey(id),
      id,
      node: chip.path.at(-1),
      status,
      label: path.at(-1) ?? standIn(chip, status),
      path,
      exceptions: exceptionsOf(chip),
      remove: isFixed
        ? undefined
        : () => engine.selecting.request({ id, to: false, reachesThrough: true, ignoresFilter: true }),
    };
  }

  return { chips: chips.map(describe) as TreeChip<TNode, TId>[], moreCount: total - chips.length };
}

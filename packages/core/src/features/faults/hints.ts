import type { Model } from '../../model/model.ts';
import { faultOfValue } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import type { ViewHandle } from '../ports.ts';
import { findMistypedCurrentId, findMistypedValue } from './id-type-faults.ts';
import { findElementLabel, findMissingLabel } from './label-faults.ts';

/** Describes the likely slips in an app's code. */
export function findHints({ model, isDeferred }: Store, views: ReadonlySet<ViewHandle>): string[] {
  // In React, the view that is yet to mount may be a table, which needs no labels.
  const isWaitingForView = isDeferred && views.size === 0;
  const hints = [
    findMisshapenValue(model),
    findMistypedValue(model),
    findMistypedCurrentId(model),
    findElementLabel(model),
    isWaitingForView ? undefined : findMissingLabel(model),
  ];
  return hints.filter((hint) => hint !== undefined);
}

export type HintFinder = typeof findHints;

function findMisshapenValue({ settings, options }: Model): string | undefined {
  if (settings.selectionMode === 'none') return undefined;
  return faultOfValue(options.value ?? options.defaultValue, settings.valueKind);
}

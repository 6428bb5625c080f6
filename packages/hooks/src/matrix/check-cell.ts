import type { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { CheckState } from '../../../core/src/interface/model.ts';
import { headerOf, type CheckColumn, type Matrix } from '../../../core/src/interface/store.ts';
import { NONE, sameItems, type Entry, type Id } from '../../../core/src/interface/tree.ts';
import { idsToMark, type TreeFault } from '../field/field-value.ts';
import type { Locale } from '../locale/locale-context.ts';
import { commaList, flag, type PartProps } from '../view/attributes.ts';

/** For each check with an error, the nodes at fault. */
export type CellFaults = ReadonlyMap<string, ReadonlySet<Id>>;

/** The attributes of one check's cell, and of its box if it has one. The table handles their events. */
export interface CheckCell {
  cellProps: PartProps;
  boxProps: PartProps | undefined;
  /** Its name and state, for a live region. */
  text: string;
  /** All that it follows from. */
  inputs: readonly unknown[];
}

/** What all the cells of one table have in common. */
export interface CellSetting {
  faults: CellFaults;
  isDisabled: boolean;
  t: Locale<keyof typeof matrixMessages>['t'];
}

function wordFor(state: CheckState | undefined) {
  if (state === undefined) return 'notApplicable';
  if (state === 'mixed') return 'mixed';
  return state ? 'checked' : 'unchecked';
}

export function faultsByCheck(issues: readonly TreeFault[]): CellFaults {
  const faults = new Map<string, Set<Id>>();
  for (const issue of issues) {
    const { check } = issue;
    if (check !== undefined)
      faults.set(check, new Set([...(faults.get(check) ?? NONE), ...idsToMark(issue)]));
  }
  return faults;
}

/** `known` is what the same cell was before. It comes back if nothing about the cell has changed. */
export function describeCheckCell(
  matrix: Matrix,
  column: CheckColumn,
  entry: Entry,
  { faults, isDisabled, t }: CellSetting,
  known?: CheckCell,
): CheckCell {
  const { settings } = matrix.tree;
  const state = column.boxStateOf(entry);
  const isFixed = state !== undefined && (isDisabled || matrix.isCellFixed(column, entry));
  const isInvalid = faults.get(column.check.id)?.has(entry.id);
  const names = { row: settings.getLabel(entry.node), column: headerOf(column.check) };
  const inputs = [state, isFixed, isInvalid, names.row, names.column, settings.readOnly, t];
  if (known && sameItems(known.inputs, inputs)) return known;

  const name = t('matrixCell', names);
  const stateInWords = t(wordFor(state));

  return {
    inputs,
    text: `${name}, ${stateInWords}`,
    // The focus is on the cell, and ARIA gives a cell no checked state. So it is told in words.
    cellProps: {
      'aria-label': name,
      'aria-description': commaList(stateInWords, isInvalid && t('atFault')),
      'aria-disabled': isFixed || undefined,
      'aria-invalid': isInvalid || undefined,
      'data-check': '',
      'data-disabled': flag(isFixed),
      'data-invalid': flag(isInvalid),
      'data-not-applicable': flag(state === undefined),
    },
    boxProps:
      state === undefined
        ? undefined
        : {
            role: 'checkbox',
            'aria-label': name,
            'aria-checked': state,
            'aria-disabled': isFixed || undefined,
            'aria-readonly': settings.readOnly || undefined,
            'data-part': 'checkbox',
            'data-checked': flag(state === true),
            'data-mixed': flag(state === 'mixed'),
          },
  };
}

import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import type { EditOptions } from '../../../core/src/interface/editing.ts';
import { matrixMessages } from '../../../core/src/interface/messages.ts';
import type { GivenValue, IdOf, TreeValue, ValueMode } from '../../../core/src/interface/model.ts';
import { idsInRules } from '../../../core/src/interface/rules.ts';
import {
  faultOfMatrixValue,
  internalsOf,
  MatrixStore,
  type MatrixBeforeChangeEvent,
  type MatrixChangeDetails,
  type MatrixCheck,
  type MatrixOptions,
  type MatrixValue,
  type TreeOptions,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { FIELD_VALUE } from '../field/field-value.ts';
import { useLocale } from '../locale/locale-context.ts';
import { useTreeState } from '../state/use-tree-state.ts';
import { asMatrixState, matrixActionsOf, matrixReadersOf, type TreeMatrix } from './matrix-state.ts';
import { matrixValueOf } from './matrix-value.ts';

/** A value as an option takes it: it may be read-only, and a check that it lacks is empty. */
type GivenMatrixValue<TId extends Id, TValueMode extends ValueMode, TCheck extends string> = {
  readonly [Check in TCheck]?: NoInfer<GivenValue<TreeValue<TId, 'checkbox', TValueMode>>> | undefined;
};

/** The options of a tree that have no meaning in a matrix, or another. */
type TreeOnly =
  | 'selectionMode'
  | 'cascade'
  | 'maxSelected'
  | 'value'
  | 'defaultValue'
  | 'onValueChange'
  | 'onBeforeChange'
  | keyof EditOptions<unknown, Id>;

/** The options of `useTreeMatrix`: the checks, and those of `useTreeState` for data, expansion, the filter and loading. */
export interface TreeMatrixOptions<
  TNode = unknown,
  TId extends Id = IdOf<TNode>,
  TValueMode extends ValueMode = 'leaves',
  TCheck extends string = string,
> extends Omit<TreeOptions<TNode, TId, 'checkbox', TValueMode>, TreeOnly> {
  /** A column for each. They may come from data, and change. */
  checks: readonly MatrixCheck<NoInfer<TNode>, NoInfer<TreeValue<TId, 'checkbox', TValueMode>>>[];
  /** The checked ids by check, if the app controls them. */
  value?: GivenMatrixValue<TId, TValueMode, TCheck> | null | undefined;
  /** The first `value`, when that is not controlled. */
  defaultValue?: GivenMatrixValue<TId, TValueMode, string> | null | undefined;
  /** Called with the next `value`. */
  onValueChange?:
    | ((
        value: NoInfer<MatrixValue<TId, TValueMode, TCheck>>,
        details: MatrixChangeDetails<NoInfer<TNode>>,
      ) => void)
    | undefined;
  /** Return `false` to veto a change. One to the value is vetoed whole, with the checks that would follow it. */
  onBeforeChange?:
    | ((
        event: MatrixBeforeChangeEvent<
          NoInfer<TNode>,
          NoInfer<TId>,
          NoInfer<MatrixValue<TId, TValueMode, TCheck>>
        >,
      ) => boolean | void)
    | undefined;
}

/**
 * Holds columns of cascading checks over one tree, as one value. A `TreeTable` shows them after its own columns.
 *
 * @example
 * ```tsx
 * const checks = [{ id: 'read', header: 'Read' }, { id: 'write', header: 'Write', implies: ['read'] }];
 * const matrix = useTreeMatrix({ data, checks, value, onValueChange });
 * return <TreeTable state={matrix} columns={[{ id: 'label', header: 'Resource' }]} label="Permissions" />;
 * ```
 */
export function useTreeMatrix<
  TNode,
  TId extends Id = IdOf<TNode>,
  TValueMode extends ValueMode = 'leaves',
  TCheck extends string = string,
>(
  options: TreeMatrixOptions<TNode, TId, TValueMode, TCheck>,
): TreeMatrix<TNode, TId, MatrixValue<TId, TValueMode, TCheck>> {
  return useMatrix(options as MatrixOptions) as never;
}

function useMatrix(options: MatrixOptions): TreeMatrix {
  'use no memo'; // The app may have changed a list of the value in place.
  const { checks, value, defaultValue, onValueChange, ...ofTree } = options;
  const tree = useTreeState({ ...ofTree, selectionMode: 'none' });
  const { engine, model } = internalsOf(tree);
  const { t } = useLocale(matrixMessages);
  const [store] = useState(() => new MatrixStore(engine, options));
  const [actions] = useState(() => matrixActionsOf(store));
  const matrix = store.derive(model, options);
  useInsertionEffect(() => store.commit(options, matrix));

  // A saved value shows, and a rule can be judged, only once the tree knows where their nodes are.
  useEffect(() => {
    if (!model.settings.loadPaths) return;
    engine.loading.fetchNodes(
      matrix.idsOfColumns((column) => [
        ...column.selection.unloadedIds,
        ...idsInRules(column.check.rules ?? {}),
      ]),
    );
  });

  const fault = faultOfMatrixValue(value ?? defaultValue, model.settings.valueMode);
  useEffect(() => {
    if (fault) engine.store.report(fault);
  }, [engine, fault]);

  return useMemo(() => {
    const fields = Object.assign(matrixReadersOf(matrix, t), actions, {
      [FIELD_VALUE]: matrixValueOf(engine, store, matrix, t),
    });
    return asMatrixState(tree, { store, matrix, fields });
  }, [tree, engine, store, matrix, actions, t]);
}

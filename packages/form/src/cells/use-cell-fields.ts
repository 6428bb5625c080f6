import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import {
  get,
  useFormState,
  type FieldError,
  type FieldPath,
  type FieldPathValue,
  type FieldValues,
} from 'react-hook-form';
import { ruleMessages } from '../../../core/src/interface/messages.ts';
import { internalsOf } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { focusFault } from '../../../hooks/src/interface/field.ts';
import { useLocale } from '../../../hooks/src/interface/view.ts';
import { useFindableByParent } from '../tree/mounted-fields.ts';
import { validatorsFor } from '../tree/validators.ts';
import { useChecker, useCheckWith } from '../use-checker.ts';
import { useFieldFocus } from '../use-field-focus.ts';
import { useFormField } from '../use-form-field.ts';
import { createCellInputs, valueOfChange } from './cell-inputs.ts';
import {
  findCellIssues,
  listCellIssues,
  ownProperty,
  rowsToMark,
  type CellIssue,
  type RulesByKey,
} from './cell-issues.ts';
import { CELL_CODES } from './cell-rules.ts';
import type { CellFields, CellFieldsOptions, RowOf } from './options.ts';

/**
 * Binds the inputs in a table's cells to one react-hook-form field. Every row is validated, rendered or not,
 * and a refused submit opens the way to the first cell at fault and focuses it.
 *
 * @example
 * ```tsx
 * const cells = useCellFields({ control, name: 'lines', state: tree, rules: { quantity: { min: 0 } } });
 * const cell = (line: Line) => <input type="number" {...cells.inputProps(line, 'quantity')} />;
 * return <TreeTable state={tree} label="Budget" columns={[label, { id: 'quantity', cell }]} error={cells.error} />;
 * ```
 */
export function useCellFields<
  Values extends FieldValues,
  Name extends FieldPath<Values>,
  TNode,
  TId extends Id,
  Output = Values,
>(
  options: CellFieldsOptions<Values, Name, TNode, TId, Output>,
): CellFields<TNode, TId, RowOf<FieldPathValue<Values, Name>>> {
  return useCells(options as unknown as CellFieldsOptions) as never;
}

const NO_VALUES = {};

function useCells({
  control: given,
  name,
  state,
  rules = {},
}: CellFieldsOptions): CellFields<unknown, Id, FieldValues> {
  'use no memo'; // The form's state is read through getters, which also subscribe to it.
  const { t } = useLocale(ruleMessages);
  const { engine, model } = internalsOf(state);
  const { checker, broken } = useChecker<CellIssue>();
  const [inputs] = useState(createCellInputs);
  const check = useMemo(
    () => Object.assign((rows: unknown) => checker.check(rows), { hasRows: true }),
    [checker],
  );

  const validate = validatorsFor(check, CELL_CODES);
  const { control, field, value: rows } = useFormField({ control: given, name, rules: { validate } }, false);
  useFindableByParent(control, name, check);
  const isDisabled = Boolean(field.disabled || model.settings.disabled);
  useCheckWith(checker, async (checked) =>
    isDisabled ? [] : findCellIssues(engine.store.model, rules as RulesByKey, checked, t),
  );

  // The form changes its errors in place, so each of its reports counts as new.
  const formState = useFormState({ control, name });
  const { issues, messages, ownMessage } = useMemo(() => {
    const error = get(formState.errors, name) as FieldError | undefined;
    const issues = listCellIssues(model, error, broken, t('cellInvalid'));
    const messages = new Map(issues.map(({ ids, key, message }) => [JSON.stringify([ids[0], key]), message]));
    return {
      issues,
      messages,
      ownMessage: error && (error.message || error.root?.message || t('cellInvalid')),
    };
  }, [formState, name, model, broken, t]);

  const error = useMemo(() => {
    const [first] = issues;
    const node = first && model.index.find(first.ids[0]!)!.node;
    const message = first ? `${model.settings.getLabel(node)}: ${first.message}` : ownMessage;
    return message === undefined ? undefined : { message, ids: rowsToMark(model, issues) };
  }, [issues, ownMessage, model]);

  function focus(error: unknown): void {
    const [first] = listCellIssues(engine.store.model, error, checker.lastIssues(), '');
    if (first) inputs.focus(engine, first.ids[0]!, first.key);
    else focusFault(engine, []);
  }
  useFieldFocus(
    field.ref,
    () => focus(control.getFieldState(name).error),
    () => focus(control.getFieldState(name).error ?? {}),
  );

  // Two changes may come before the next render, as when one cell fills in another.
  const latestRows = useRef(rows);
  useInsertionEffect(() => void (latestRows.current = rows));

  function change(id: Id, key: string, value: unknown): void {
    const row = { ...(ownProperty(latestRows.current, id) as object), [key]: value };
    latestRows.current = { ...(latestRows.current as object), [id]: row };
    inputs.forget();
    // As an event, since the form would take rows for one if an id were "target".
    field.onChange({ target: { value: latestRows.current } });
  }

  const valuesOf = (node: unknown) =>
    (ownProperty(rows, model.settings.getId(node)) ?? NO_VALUES) as FieldValues;

  return {
    issues,
    error,
    valuesOf,
    inputProps(node, key) {
      const id = model.settings.getId(node) as Id;
      const entry = model.index.find(id);
      const message = messages.get(JSON.stringify([id, key]));
      return {
        value: ownProperty(valuesOf(node), key) ?? '',
        onChange: (event) => model.settings.readOnly || change(id, key, valueOfChange(event)),
        onBlur: field.onBlur,
        ref: inputs.refOf(id, key),
        disabled: isDisabled || Boolean(entry && model.isLocked(entry)),
        'data-part': 'cell-input',
        'aria-invalid': message ? true : undefined,
        title: message,
      };
    },
  };
}

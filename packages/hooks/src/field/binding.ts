import { mergeFields } from '../state/merge-fields.ts';
import type { TreeFault } from './field-value.ts';

/** What a form library's adapter tells the views about the field that a state is bound to. */
export interface FieldBinding {
  name: string;
  isRequired: boolean;
  /** What is behind the field's error, if it has one. */
  faults: readonly TreeFault[];
  /** Changes with each submit, so that a fault is revealed each time. */
  submitCount: number;
  onBlur(this: void): void;
}

const FIELD = /* @__PURE__ */ Symbol.for('espalier.field');

export function bindingOf(state: unknown): FieldBinding | undefined {
  return (state as { [FIELD]?: FieldBinding })[FIELD];
}

/** A state with a binding and further fields. */
export function bind<TState extends object, TExtra extends object>(
  state: TState,
  binding: FieldBinding,
  extra: TExtra,
): TState & TExtra {
  return mergeFields(state, extra, { [FIELD]: binding });
}

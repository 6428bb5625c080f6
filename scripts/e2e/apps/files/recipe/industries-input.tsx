import { TreeSelect, useTreeState, type TreeSelectProps } from 'espalier';
import type { Ref } from 'react';
import data from './industries.json';

interface Props extends Omit<TreeSelectProps<(typeof data)[number], string>, 'state' | 'label'> {
  value?: string[];
  onChange?: (value: string[]) => void;
  disabled?: boolean;
  ref?: Ref<HTMLDivElement>;
}

export function IndustriesInput({ value = [], onChange, disabled, ...props }: Props) {
  const tree = useTreeState({
    data,
    selectionMode: 'checkbox',
    value,
    onValueChange: (ids) => onChange?.(ids),
    disabled,
  });
  return <TreeSelect state={tree} label="Industries" {...props} />;
}

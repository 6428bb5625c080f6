import type { TreeRules } from 'espalier';
import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';

interface Permission {
  id: string;
  label: string;
  disabled?: boolean;
  children?: Permission[];
}

const permissions: Permission[] = [
  {
    id: 'profile',
    label: 'Own profile',
    children: [
      { id: 'profile.read', label: 'View own profile', disabled: true },
      { id: 'profile.write', label: 'Edit own profile' },
    ],
  },
  {
    id: 'invoices',
    label: 'Invoices',
    children: [
      { id: 'invoices.read', label: 'View invoices' },
      { id: 'invoices.write', label: 'Create invoices' },
      { id: 'invoices.delete', label: 'Delete invoices' },
    ],
  },
  {
    id: 'payments',
    label: 'Payments',
    children: [
      { id: 'payments.request', label: 'Request payments' },
      { id: 'payments.approve', label: 'Approve payments' },
    ],
  },
];

const rules: TreeRules<string, string[]> = {
  requires: [
    ['invoices.write', 'invoices.read'],
    ['invoices.delete', 'invoices.write'],
    ['payments', 'invoices.read'],
  ],
  exclusive: {
    value: [['payments.request', 'payments.approve']],
    message: 'One role cannot both request and approve payments.',
  },
};

export function PermissionEditor() {
  const { control, handleSubmit, reset, formState } = useForm({
    mode: 'onChange',
    defaultValues: { granted: ['profile.read', 'invoices.read'] },
  });
  const [saved, setSaved] = useState<string[]>();
  const save = handleSubmit((values) => {
    setSaved(values.granted);
    reset(values);
  });

  return (
    <form onSubmit={save} style={{ display: 'grid', gap: 20, maxWidth: 520, margin: '16px auto' }}>
      <h1 style={{ margin: 0 }}>Role: Accountant</h1>
      <TreeField
        control={control}
        name="granted"
        data={permissions}
        label="Permissions"
        description="Some permissions need others, and some rule each other out. Try checking Payments."
        rules={rules}
        defaultExpanded="all"
        guides
      />
      <div style={{ display: 'flex', gap: 8 }}>
        <button type="submit">Save</button>
        <button type="button" onClick={() => reset()} disabled={!formState.isDirty}>
          Discard changes
        </button>
      </div>
      <div role="status">{saved && <pre>Saved {JSON.stringify(saved)}</pre>}</div>
    </form>
  );
}

import { TreeTable, type MatrixCheck, type MatrixValue } from 'espalier';
import { useTreeMatrixField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { resources, type Resource } from './resources.ts';

interface Role {
  access: MatrixValue<string>;
}

const canChange = (resource: Resource) => resource.type !== 'report';

const checks: MatrixCheck<Resource>[] = [
  { id: 'read', header: 'Read', rules: { required: true } },
  { id: 'write', header: 'Write', implies: ['read'], isSelectable: canChange },
  {
    id: 'delete',
    header: 'Delete',
    implies: ['write'],
    isSelectable: canChange,
    isDisabled: ({ id }) => id === 'payroll',
    rules: { max: 3 },
  },
];

export function PermissionMatrix() {
  const { control, handleSubmit } = useForm<Role>({
    defaultValues: { access: { read: ['leads', 'tickets'], write: ['tickets'], delete: [] } },
  });
  const [saved, setSaved] = useState<Role>();
  const matrix = useTreeMatrixField({
    control,
    name: 'access',
    data: resources,
    checks,
    defaultExpanded: 'all',
  });

  return (
    <form
      onSubmit={handleSubmit(setSaved, () => setSaved(undefined))}
      style={{ display: 'grid', gridTemplateColumns: '100%', gap: 20, maxWidth: 640, margin: '16px auto' }}
    >
      <TreeTable
        state={matrix}
        columns={[{ id: 'label', header: 'Resource' }]}
        label="Permissions"
        description="Write needs Read, and Delete needs Write. A role may delete in three places at most."
        title
        searchable
      />
      <div>
        <button type="submit">Save</button>
      </div>
      <div role="status">{saved && <code>Saved {JSON.stringify(saved.access)}</code>}</div>
    </form>
  );
}

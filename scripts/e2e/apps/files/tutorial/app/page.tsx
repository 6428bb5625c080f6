'use client';

import { TreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { book } from './book';
import { rules, workshops } from './workshops';

export default function Booking() {
  const { control, handleSubmit, setError, setValue } = useForm({
    defaultValues: { picked: [] as string[] },
  });
  const [status, setStatus] = useState('');

  const submit = handleSubmit(async ({ picked }) => {
    const { issues, value } = await book(picked);
    const [issue] = issues;
    setValue('picked', value);
    setStatus(issue ? '' : `Booked: ${value.join(', ')}`);
    if (issue) setError('picked', { ...issue, type: issue.code }, { shouldFocus: true });
  });

  return (
    <form onSubmit={submit}>
      <TreeField
        control={control}
        name="picked"
        label="Workshops"
        data={workshops}
        rules={rules}
        defaultExpanded="all"
        searchable
      />
      <button>Book</button> <output>{status}</output>
    </form>
  );
}

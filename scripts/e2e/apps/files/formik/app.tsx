import { Form, Formik } from 'formik';
import { useState } from 'react';
import { IndustriesField } from './industries-field';

export function App() {
  const [saved, setSaved] = useState<string[]>();
  return (
    <Formik initialValues={{ industries: [] }} onSubmit={async (values) => setSaved(values.industries)}>
      <Form style={{ maxWidth: 480 }}>
        <p>
          <button type="submit">Save</button> <button type="reset">Reset</button>
        </p>
        <label htmlFor="industries">Industries</label>
        <IndustriesField />
        {saved && <output>Saved {saved.join(' ')}</output>}
      </Form>
    </Formik>
  );
}

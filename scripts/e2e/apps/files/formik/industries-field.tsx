import { useField, useFormikContext } from 'formik';
import { useEffect, useRef } from 'react';
import { IndustriesInput } from './industries-input';

const validate = (ids: string[]) => (ids.length ? undefined : 'Pick an industry.');

export function IndustriesField() {
  const [{ value }, { touched, error }, { setValue, setTouched }] = useField<string[]>({
    name: 'industries',
    validate,
  });
  const { submitCount, isSubmitting } = useFormikContext();
  const ref = useRef<HTMLDivElement>(null);
  // Formik itself moves no focus.
  useEffect(() => {
    if (submitCount && !isSubmitting && ref.current?.matches('[data-invalid]')) ref.current.focus();
  }, [submitCount, isSubmitting]);

  return (
    <IndustriesInput
      id="industries"
      ref={ref}
      value={value}
      onChange={setValue}
      onBlur={() => setTouched(true)}
      error={touched ? error : null}
    />
  );
}

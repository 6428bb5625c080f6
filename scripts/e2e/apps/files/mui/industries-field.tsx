import { FormControl, FormHelperText, FormLabel } from '@mui/material';
import { useController } from 'react-hook-form';
import { IndustriesInput } from './industries-input';

export function IndustriesField() {
  const { field, fieldState } = useController({
    name: 'industries',
    rules: { required: 'Pick an industry.' },
  });
  return (
    <FormControl error={fieldState.invalid} fullWidth>
      <FormLabel htmlFor="industries">Industries</FormLabel>
      <IndustriesInput
        {...field}
        id="industries"
        aria-invalid={fieldState.invalid}
        aria-describedby="industries-help"
      />
      <FormHelperText id="industries-help">{fieldState.error?.message}</FormHelperText>
    </FormControl>
  );
}

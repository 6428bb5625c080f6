import { IndustriesInput } from './industries-input';
import { FormControl, FormField, FormItem, FormLabel, FormMessage } from './ui';

export const IndustriesField = () => (
  <FormField
    name="industries"
    rules={{ required: 'Pick an industry.' }}
    render={({ field }) => (
      <FormItem>
        <FormLabel>Industries</FormLabel>
        <FormControl>
          <IndustriesInput {...field} />
        </FormControl>
        <FormMessage />
      </FormItem>
    )}
  />
);

// shadcn/ui is copied into an app, not installed. These parts have its names and are wired to Radix as its own are.
import { Checkbox as RadixCheckbox, Label, Slot } from 'radix-ui';
import { createContext, useContext, useId, type ComponentProps } from 'react';
import {
  Controller,
  useFormContext,
  useFormState,
  type ControllerProps,
  type FieldPath,
  type FieldValues,
} from 'react-hook-form';

const FieldName = createContext('');
const ItemId = createContext('');

function useItem() {
  const name = useContext(FieldName);
  const { error } = useFormContext().getFieldState(name, useFormState({ name }));
  return { id: useContext(ItemId), error };
}

export function FormField<Values extends FieldValues, Name extends FieldPath<Values>>(
  props: ControllerProps<Values, Name>,
) {
  return (
    <FieldName value={props.name}>
      <Controller {...props} />
    </FieldName>
  );
}

export function FormItem(props: ComponentProps<'div'>) {
  return (
    <ItemId value={useId()}>
      <div className="grid gap-2" {...props} />
    </ItemId>
  );
}

export function FormLabel(props: ComponentProps<'label'>) {
  const { id, error } = useItem();
  return (
    <Label.Root
      htmlFor={id}
      className={`text-sm font-medium ${error ? 'text-(--destructive)' : ''}`}
      {...props}
    />
  );
}

export function FormControl(props: ComponentProps<typeof Slot.Root>) {
  const { id, error } = useItem();
  return (
    <Slot.Root
      data-slot="form-control"
      id={id}
      aria-describedby={error && `${id}-message`}
      aria-invalid={Boolean(error)}
      {...props}
    />
  );
}

export function FormMessage() {
  const { id, error } = useItem();
  return (
    error && (
      <p id={`${id}-message`} className="text-sm text-(--destructive)">
        {error.message}
      </p>
    )
  );
}

export function Checkbox(props: ComponentProps<typeof RadixCheckbox.Root>) {
  return (
    <RadixCheckbox.Root
      className="grid size-4 place-content-center rounded-sm border border-zinc-300 text-xs text-(--primary-foreground) shadow-xs not-data-[state=unchecked]:border-(--primary) not-data-[state=unchecked]:bg-(--primary)"
      {...props}
    >
      <RadixCheckbox.Indicator>{props.checked === true ? '✓' : '–'}</RadixCheckbox.Indicator>
    </RadixCheckbox.Root>
  );
}

export function Button(props: ComponentProps<'button'>) {
  return <button className="rounded-md border border-zinc-300 px-4 py-2 text-sm font-medium" {...props} />;
}

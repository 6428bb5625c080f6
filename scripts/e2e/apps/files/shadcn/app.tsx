import { Dialog } from 'radix-ui';
import { useState } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { IndustriesField } from './industries-field';
import { TeamsField } from './teams-field';
import { Button } from './ui';

export function App() {
  const form = useForm({ defaultValues: { industries: [], teams: [] } });
  const [saved, setSaved] = useState<string[]>();
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button>Edit</Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 bg-black/50" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed top-1/2 left-1/2 z-50 w-lg -translate-1/2 rounded-lg bg-(--background) p-6 shadow-lg"
        >
          <Dialog.Title className="mb-4 text-lg font-semibold">Company</Dialog.Title>
          <FormProvider {...form}>
            <form
              className="grid gap-3"
              onSubmit={form.handleSubmit((values) => setSaved(values.industries))}
            >
              <TeamsField />
              <IndustriesField />
              <div className="flex items-center gap-2">
                <Button>Save</Button>
                <Button type="button" onClick={() => form.reset()}>
                  Reset
                </Button>
                {saved && <output>Saved {saved.join(' ')}</output>}
              </div>
            </form>
          </FormProvider>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

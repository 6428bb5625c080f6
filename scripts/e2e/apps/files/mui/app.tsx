import {
  Button,
  Checkbox,
  createTheme,
  CssBaseline,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  MenuItem,
  Select,
  ThemeProvider,
} from '@mui/material';
import { TreeTable, useTreeState, type Column } from 'espalier';
import { useState } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { IndustriesField } from './industries-field';
import { teams, type Team } from './teams';
import { TreeTheme } from './tree-theme';

const theme = createTheme({ palette: { mode: 'dark' } });

const columns: Column<Team>[] = [
  { id: 'label', header: 'Team' },
  {
    id: 'access',
    header: 'Access',
    cell: (team) => (
      <Select
        variant="standard"
        size="small"
        defaultValue="read"
        inputProps={{ 'aria-label': `Access for ${team.id}` }}
      >
        <MenuItem value="read">Read</MenuItem>
        <MenuItem value="write">Write</MenuItem>
      </Select>
    ),
  },
];

function Teams() {
  const tree = useTreeState({ data: teams, selectionMode: 'checkbox', defaultExpanded: 'all' });
  return (
    <TreeTable
      state={tree}
      columns={columns}
      label="Teams"
      renderCheckbox={(_, { checkState }) => (
        <Checkbox
          size="small"
          sx={{ p: 0 }}
          checked={checkState === true}
          indeterminate={checkState === 'mixed'}
        />
      )}
    />
  );
}

export function App() {
  const form = useForm({ defaultValues: { industries: [] } });
  const [isOpen, setIsOpen] = useState(false);
  const [saved, setSaved] = useState<string[]>();
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline enableColorScheme />
      <TreeTheme />
      <Button onClick={() => setIsOpen(true)}>Edit</Button>
      <Dialog open={isOpen} onClose={() => setIsOpen(false)} fullWidth>
        <DialogTitle>Company</DialogTitle>
        <FormProvider {...form}>
          <form onSubmit={form.handleSubmit((values) => setSaved(values.industries))}>
            <DialogContent sx={{ display: 'grid', gap: 2 }}>
              <IndustriesField />
              <Teams />
            </DialogContent>
            <DialogActions>
              {saved && <output>Saved {saved.join(' ')}</output>}
              <Button onClick={() => form.reset()}>Reset</Button>
              <Button type="submit">Save</Button>
            </DialogActions>
          </form>
        </FormProvider>
      </Dialog>
    </ThemeProvider>
  );
}

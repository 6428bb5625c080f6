import { TreeField } from 'espalier/form';
import { teams } from './teams';
import { Checkbox } from './ui';

export const TeamsField = () => (
  <>
    <label htmlFor="teams" className="text-sm font-medium">
      Teams
    </label>
    <TreeField
      id="teams"
      name="teams"
      data={teams}
      label="Teams"
      title={false}
      defaultExpanded="all"
      searchable
      renderCheckbox={(_, { checkState }) => (
        <Checkbox checked={checkState === 'mixed' ? 'indeterminate' : checkState} />
      )}
    />
  </>
);

import { ProgressBar, Tree, useTask } from 'espalier';
import { RadioGroupField, useTreeField } from 'espalier/form';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { browsers, type Browser, type Feature } from '../data/browser-compat.ts';
import { createAudit, type AuditReport } from './audit.ts';

interface Values {
  scope: string[];
  browser: Browser;
}

const browserOptions = Object.entries(browsers).map(([value, label]) => ({ value: value as Browser, label }));

export function AuditForm({ features }: { features: Feature[] }) {
  const { control, handleSubmit } = useForm<Values>({ defaultValues: { scope: [] } });
  const scope = useTreeField({
    control,
    name: 'scope',
    data: features,
    valueMode: 'branches',
    rules: { required: 'Pick what to audit.' },
    persist: { key: 'espalier-example:admin-scope', value: true },
  });
  const [job, setJob] = useState<{ number: number; step: () => AuditReport }>();

  function start(values: Values) {
    const step = createAudit(
      values.scope.flatMap((id) => scope.getNode(id) ?? []),
      values.browser,
    );
    setJob({ number: (job?.number ?? 0) + 1, step });
  }

  return (
    <form onSubmit={handleSubmit(start)} aria-labelledby="audit-title" className="admin-card">
      <h2 id="audit-title">Audit browser support</h2>
      <Tree state={scope} label="Scope" title height={180} searchable showSelectAll />
      <RadioGroupField
        control={control}
        name="browser"
        label="Browser"
        options={browserOptions}
        columns={2}
        rules={{ required: 'Pick a browser.' }}
      />
      <div>
        <button type="submit">Run audit</button>
      </div>
      {job && <Progress key={job.number} step={job.step} />}
    </form>
  );
}

function Progress({ step }: { step: () => AuditReport }) {
  const task = useTask(async () => step(), { interval: 100 });
  const isPaused = task.phase === 'paused';
  const gaps = task.phase === 'complete' ? (task.report?.gaps ?? []) : [];

  return (
    <ProgressBar
      state={task}
      label="Audit"
      showPercentage
      actions={
        (isPaused || task.phase === 'running') && (
          <>
            <button type="button" onClick={isPaused ? task.resume : task.pause}>
              {isPaused ? 'Resume' : 'Pause'}
            </button>
            <button type="button" onClick={task.cancel}>
              Cancel
            </button>
          </>
        )
      }
    >
      {gaps.length > 0 && (
        <a
          download="gaps.txt"
          href={`data:text/plain,${encodeURIComponent(gaps.map(({ id }) => id).join('\n'))}`}
        >
          Download the list
        </a>
      )}
    </ProgressBar>
  );
}

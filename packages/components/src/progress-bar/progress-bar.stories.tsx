import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { useTask } from '../../../hooks/src/task/index.ts';
import { ProgressBar } from './index.ts';

const meta = {
  title: 'Components/ProgressBar',
  component: ProgressBar,
  args: { label: 'Importing industries', busy: false, inline: false, showPercentage: false },
  argTypes: {
    value: { control: { type: 'range', min: 0, max: 100 } },
    description: { control: 'text' },
    status: { control: 'text' },
    failed: { control: 'text' },
    state: { control: false },
    actions: { control: false },
    children: { control: false },
  },
  decorators: [(Story) => <div style={{ maxWidth: 520 }}>{Story()}</div>],
} satisfies Meta<typeof ProgressBar>;

export default meta;
type Story = StoryObj<typeof meta>;

const sectors = [
  'Agriculture',
  'Mining',
  'Utilities',
  'Construction',
  'Manufacturing',
  'Wholesale Trade',
  'Retail Trade',
  'Transportation',
  'Information',
  'Finance',
];
const logOf = (count: number) => sectors.slice(0, count).map((sector) => `Imported ${sector}`);

export const Determinate: Story = { args: { value: 42, status: 'Reading Manufacturing' } };

export const WithPercentageAndLog: Story = {
  args: {
    value: 50,
    showPercentage: true,
    description: 'You can leave this page while it runs.',
    status: 'Reading Wholesale Trade',
    log: logOf(5),
    actions: <button type="button">Cancel</button>,
  },
};

/** Without a `value`, the bar sweeps. */
export const Indeterminate: Story = { args: { status: 'Counting rows' } };

export const Busy: Story = { args: { busy: true } };

export const Failed: Story = {
  args: {
    value: 30,
    failed: 'Row 412 has no code.',
    log: [...logOf(3), 'Stopped at row 412'],
    children: <button type="button">Try again</button>,
  },
};

/** One line that fits a row. The spinner is the one in a tree's loading rows. */
export const Inline: Story = {
  args: { inline: true },
  render: (args) => (
    <div style={{ display: 'grid', gap: 12, justifyItems: 'start' }}>
      <ProgressBar {...args} busy label="Loading…" />
      <ProgressBar {...args} value={64} status="2 minutes left" />
    </div>
  ),
};

/** `useTask` polls, and the bar shows its reports. Here each poll imports one sector. */
export const PolledTask: Story = {
  args: { showPercentage: true },
  render: function PolledTask(args) {
    const imported = useRef(0);
    const task = useTask(
      () => {
        const value = ++imported.current;
        const next = sectors[value];
        return { value, max: sectors.length, status: next && `Reading ${next}`, log: logOf(value) };
      },
      { interval: 800, autoStart: false },
    );

    function start() {
      imported.current = 0;
      task.start();
    }

    const primary =
      task.phase === 'running'
        ? { onClick: task.pause, children: 'Pause' }
        : task.phase === 'paused'
          ? { onClick: task.resume, children: 'Resume' }
          : { onClick: start, children: 'Start' };

    return (
      <ProgressBar
        {...args}
        state={task}
        actions={
          <>
            <button type="button" {...primary} />
            <button type="button" onClick={task.cancel} disabled={primary.children === 'Start'}>
              Cancel
            </button>
          </>
        }
      />
    );
  },
};

import { forwardRef, useId, useMemo, type CSSProperties, type ReactNode, type Ref } from 'react';
import { companionsMessages } from '../../../core/src/interface/messages.ts';
import type { TaskSnapshot } from '../../../core/src/interface/task.ts';
import { flag, idList, useLocale } from '../../../hooks/src/interface/view.ts';
import { BusyIndicator } from './busy-indicator.tsx';
import { measure } from './measure.ts';
import { ProgressLog } from './progress-log.tsx';

/** The props of {@link ProgressBar}. */
export interface ProgressBarProps {
  /** Names the task, on screen and for screen readers. */
  label: string;
  /** A task from `useTask`. It supplies `value`, `max`, `status`, `log` and `failed`, where those are not given. */
  state?: TaskSnapshot;
  /** The work done so far. Without it the bar is indeterminate. */
  value?: number | null;
  /**
   * The whole of the work.
   * @default 100
   */
  max?: number;
  /** Shows a spinner in place of the bar. */
  busy?: boolean;
  /** Puts everything on one line that fits a row of a tree. */
  inline?: boolean;
  /** Lays the percentage over the bar. */
  showPercentage?: boolean;
  /** Help below the label. */
  description?: ReactNode;
  /** What is happening now. Screen readers announce its changes. */
  status?: ReactNode;
  /** Lines for a scrolling log below the bar. */
  log?: readonly string[];
  /** Marks the task as failed. A string replaces the built-in message. */
  failed?: boolean | string;
  /** Controls beside the bar. */
  actions?: ReactNode;
  /** Controls below the bar. */
  children?: ReactNode;
  id?: string;
  className?: string;
  style?: CSSProperties;
}

const phaseMessages = {
  idle: undefined,
  running: undefined,
  failed: undefined,
  paused: 'progressPaused',
  stopped: 'progressStopped',
  cancelled: 'progressCancelled',
  complete: 'progressComplete',
} as const;

/** Whether the task has failed, or the reason why. A thrown error's own message is for developers, and is no reason. */
function failureOf({ failed, state }: ProgressBarProps): boolean | string {
  if (failed != null) return failed;
  if (state?.phase !== 'failed') return false;
  return state.report?.failed || true;
}

/** How far the bar is filled, if that is known. A complete task fills it, whatever it last reported. */
function amountOf({ busy, value, max, state }: ProgressBarProps) {
  if (busy) return undefined;
  const reported = measure(value ?? state?.report?.value, max ?? state?.report?.max);
  const isFull = state?.phase === 'complete' && value == null;
  return isFull ? measure(Infinity, reported?.max) : reported;
}

/**
 * Shows how far a task has come: a bar that fills, a bar that sweeps while the amount is unknown, or a spinner.
 *
 * @example
 * ```tsx
 * <ProgressBar label="Import" value={420} max={2196} status="Reading industries" showPercentage />
 * ```
 */
export const ProgressBar = /* @__PURE__ */ forwardRef<HTMLElement, ProgressBarProps>(
  function ProgressBar(props, ref) {
    const { label, state, busy, inline, description, actions, children } = props;
    const { t, dir, messages } = useLocale(companionsMessages);
    const id = useId();
    const report = state?.report;

    const failed = failureOf(props);
    const amount = amountOf(props);
    const ownPhase = amount?.wholePercent === 100 ? 'complete' : 'running';
    const phase = failed ? 'failed' : (state?.phase ?? ownPhase);
    const barMode = amount ? 'determinate' : 'indeterminate';
    const log = props.log ?? report?.log;

    // The last report of a task that was interrupted tells of work that is no longer being watched.
    const reportStatus = phase === 'running' || phase === 'complete' ? report?.status : undefined;
    const phaseMessage = state && phaseMessages[phase];
    const status = props.status ?? reportStatus ?? (phaseMessage && t(phaseMessage));

    const locale = messages.locale ?? 'en';
    const percentFormat = useMemo(() => new Intl.NumberFormat(locale, { style: 'percent' }), [locale]);
    const percentage = amount && percentFormat.format(amount.wholePercent / 100);
    const progress = `${amount?.percent ?? 0}%`;
    const overlay = props.showPercentage ? percentage : undefined;

    const progressProps = {
      role: 'progressbar',
      'aria-label': label,
      'aria-describedby': idList(failed && `${id}error`, description && `${id}description`),
    };
    // An inline bar may stand inside a paragraph, where a div may not.
    const Box = inline ? 'span' : 'div';
    const help = description ? (
      <Box id={`${id}description`} data-part="description">
        {description}
      </Box>
    ) : null;

    return (
      <Box
        ref={ref as Ref<HTMLDivElement>}
        id={props.id}
        className={props.className}
        style={props.style}
        dir={dir}
        data-espalier="progress-bar"
        data-part="root"
        data-phase={phase}
        data-mode={busy ? 'busy' : barMode}
        data-inline={flag(inline)}
      >
        {!busy && <Box data-part="title">{label}</Box>}
        {!busy && help}
        <Box data-part="line">
          {busy ? (
            <span {...progressProps} data-part="indicator">
              <BusyIndicator label={label} />
            </span>
          ) : (
            <span
              {...progressProps}
              aria-valuemin={amount && 0}
              aria-valuemax={amount?.max}
              aria-valuenow={amount?.now}
              aria-valuetext={percentage}
              // A content security policy may have blocked the server's attribute.
              ref={(track) => track?.style.setProperty('--espalier-progress', progress)}
              data-part="track"
              data-overlay={flag(props.showPercentage)}
              style={{ '--espalier-progress': progress } as CSSProperties}
            >
              {overlay && <span data-part="percentage">{overlay}</span>}
              <span data-part="fill" data-percentage={overlay} />
            </span>
          )}
          {actions ? <Box data-part="actions">{actions}</Box> : null}
        </Box>
        {busy && help}
        {/* Always there: a live region that arrives with its text is often not announced. */}
        <Box data-part="status" role="status">
          {status}
        </Box>
        {failed ? (
          <Box id={`${id}error`} data-part="error" role="alert">
            {failed === true ? t('progressFailed') : failed}
          </Box>
        ) : null}
        {log?.length ? <ProgressLog label={t('progressLog', { label })} lines={log} /> : null}
        {children ? <Box data-part="footer">{children}</Box> : null}
      </Box>
    );
  },
);

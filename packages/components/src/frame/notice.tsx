import type { TreeNotice } from '../../../core/src/interface/store.ts';
import { BusyIndicator } from '../progress-bar/busy-indicator.tsx';

interface Props {
  notice: TreeNotice | undefined;
  /** Said but not shown. */
  announcement?: string | undefined;
  /** Called after the notice's button is used. That goes away, and would take the focus with it. */
  onAction?(this: void): void;
}

/** The bar under the rows. The live region is always there, since one that is added with its text is not read. */
export function Notice({ notice, announcement, onAction }: Props) {
  const cause = notice?.error instanceof Error ? notice.error.message : undefined;
  function act(): void {
    notice?.action?.run();
    onAction?.();
  }

  return (
    <div data-part="status" aria-live="polite">
      {announcement && <span data-part="announcer">{announcement}</span>}
      {notice && (
        <div data-part="notice" data-kind={notice.kind}>
          {notice.kind === 'busy' ? (
            <BusyIndicator label={notice.text} />
          ) : (
            <span role={notice.kind === 'error' ? 'alert' : undefined}>
              <span>{notice.text}</span> {cause && <bdi>{cause}</bdi>}
            </span>
          )}
          {notice.action && (
            <button type="button" data-part="button" onClick={act}>
              {notice.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

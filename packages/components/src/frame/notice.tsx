import type { TreeNotice } from '../../../core/src/interface/store.ts';
import { BusyIndicator } from '../progress-bar/busy-indicator.tsx';

interface Props {
  notice: TreeNotice | undefined;
  /** Said but not shown. */
  announcement?: string | undefined;
}

/** The bar under the rows. The live region is always there, since one that is added with its text is not read. */
export function Notice({ notice, announcement }: Props) {
  const cause = notice?.error instanceof Error ? notice.error.message : undefined;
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
            <button type="button" data-part="button" onClick={notice.action.run}>
              {notice.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

import type { ForwardedRef, ReactNode } from 'react';
import { flag, useLocale } from '../../../hooks/src/interface/view.ts';
import { FieldMessage } from './field-message.tsx';
import { Panel } from './panel.tsx';
import type { FramedView } from './use-framed-view.ts';
import { useRootRef } from './use-root-ref.ts';
import type { ViewProps } from './view-props.ts';

interface Props {
  /** The value of `data-espalier`. */
  kind: string;
  props: ViewProps;
  view: FramedView;
  rootRef: ForwardedRef<HTMLDivElement>;
  /** The element with the tree's role. */
  children: ReactNode;
}

/** All that stands around a view's rows: title, panel, error and form inputs. */
export function Frame({ kind, props, view, rootRef, children }: Props) {
  const { state, label, title, actions, description, className, style } = props;
  const { control, isDisabled } = view;
  const { setRoot } = useRootRef<HTMLDivElement>(control.rootRef, rootRef);
  const { dir } = useLocale();

  function focusRows(): void {
    if (!isDisabled) view.focus();
  }

  return (
    <div
      {...control.rootProps}
      ref={setRoot}
      className={className}
      style={style}
      dir={dir}
      data-espalier={kind}
      data-part="root"
      data-disabled={flag(isDisabled)}
    >
      {Boolean(title || actions) && (
        <div data-part="title-bar">
          {title && (
            <div data-part="title" onClick={focusRows}>
              {title === true ? label : title}
            </div>
          )}
          {actions && <div data-part="title-actions">{actions}</div>}
        </div>
      )}
      {description && (
        <div data-part="description" id={view.descriptionId}>
          {description}
        </div>
      )}
      <Panel props={props} view={view}>
        {children}
      </Panel>
      <FieldMessage state={state} control={control} />
    </div>
  );
}

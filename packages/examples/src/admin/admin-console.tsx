import { Breadcrumbs, Tree, useTreeState } from 'espalier';
import type { Feature } from '../data/browser-compat.ts';
import './admin-console.css';
import { AuditForm } from './audit-form.tsx';
import { FeaturePage } from './feature-page.tsx';

function renderBadge({ status }: Feature) {
  return status?.deprecated ? 'deprecated' : status?.experimental ? 'experimental' : undefined;
}

export function AdminConsole({ features }: { features: Feature[] }) {
  const navigation = useTreeState({
    data: features,
    expandOnActivate: true,
    // The open branches, the current page, the search and the scroll position all survive a reload.
    persist: { key: 'espalier-example:admin-navigation' },
  });
  const { currentId } = navigation;

  return (
    <div className="admin">
      <nav aria-label="Features">
        <Tree
          state={navigation}
          label="Features"
          renderBadge={renderBadge}
          getTooltip={({ id }) => id}
          rowHeight={32}
          searchable
          stickyAncestors
        />
      </nav>
      <main>
        <header>
          <Breadcrumbs
            state={navigation}
            items={[{ label: 'Web platform', onClick: () => navigation.restoreState({ version: 1 }) }]}
          />
          <button type="button" onClick={() => location.reload()}>
            Reload the page
          </button>
        </header>
        <FeaturePage
          feature={currentId === null ? undefined : navigation.getNode(currentId)}
          roots={features}
        />
        <AuditForm features={features} />
        <small>Browser compatibility data by MDN’s contributors, licensed CC0.</small>
      </main>
    </div>
  );
}

import { render, renderHook, screen } from '@testing-library/react';
import { EspalierProvider, useLocale } from 'espalier';
import { memo } from 'react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

/** The settings inside providers with these props, outermost first. */
function inside(...providers) {
  const wrapper = ({ children }) =>
    providers.reduceRight(
      (inner, props) => <EspalierProvider {...props}>{inner}</EspalierProvider>,
      children,
    );
  return renderHook(useLocale, { wrapper }).result.current;
}

test('nested providers merge, and what neither sets stays English', () => {
  const { t } = inside(
    { locale: 'de', messages: { loading: 'Lädt…', retry: 'Wiederholen' } },
    { messages: { retry: 'Noch einmal', loading: undefined } },
  );
  expect([t('loading'), t('retry'), t('selectedCount', { count: 1234 })]).toEqual([
    'Lädt…',
    'Noch einmal',
    '1.234 selected',
  ]);
});

test.each([
  [[{}], undefined],
  [[{ locale: 'ar-EG' }], 'rtl'],
  [[{ locale: 'he' }], 'rtl'],
  [[{ locale: 'az' }], 'ltr'],
  [[{ locale: 'az-Arab' }], 'rtl'],
  [[{ messages: { locale: 'fa' } }], 'rtl'],
  [[{ locale: 'en', messages: { locale: 'fa' } }], 'ltr'],
  [[{ locale: 'ar', dir: 'ltr' }], 'ltr'],
  [[{ locale: 'ar', dir: 'ltr' }, { messages: {} }], 'ltr'],
  [[{ dir: 'rtl' }, { locale: 'fr' }], 'ltr'],
])('the direction inside %j is %s', (providers, dir) => {
  expect(inside(...providers).dir).toBe(dir);
});

test('inline messages render a consumer again only when their content changes', () => {
  const onRender = vi.fn();
  const Consumer = memo(function Consumer() {
    onRender();
    return useLocale().t('matchCount', { count: 2 });
  });
  const app = (other) => (
    <EspalierProvider messages={{ retry: 'Again' }}>
      <EspalierProvider messages={{ matchCount: { other } }}>
        <Consumer />
      </EspalierProvider>
    </EspalierProvider>
  );

  const { rerender } = render(app('{count} hits'));
  rerender(app('{count} hits'));
  expect(onRender).toHaveBeenCalledOnce();
  rerender(app('{count} found'));
  expect(screen.getByText('2 found')).toBeVisible();
});

test.each(['en_US', '', 'de,en;q=0.9'])(
  'reports the locale %j and carries on with the outer one',
  (locale) => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { t } = inside({ locale: 'de' }, { locale, messages: { selectedCount: '{count} ✓' } });
    expect(t('selectedCount', { count: 1234 })).toBe('1.234 ✓');
    expect(report).toHaveBeenCalledOnce();
    expect(report.mock.calls[0][0].message).toContain(`"${locale}" is not a valid locale`);
  },
);

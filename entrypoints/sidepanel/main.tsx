import '@/components/common/base.css';
import { render } from 'preact';
import { applyAppearance } from '@/components/common/appearance';
import { App } from '@/components/panel/App';
import { t } from '@/lib/i18n';
import { followTab } from '@/lib/panel/followed-tab';
import { Panel } from '@/lib/panel/panel';
import { loadPreferences } from '@/lib/storage/live-preferences';

void loadPreferences().then(() => {
  const panel = new Panel();
  applyAppearance(t('extension.name'));
  render(<App panel={panel} />, document.body);
  return followTab((tabId) => panel.showTab(tabId));
});

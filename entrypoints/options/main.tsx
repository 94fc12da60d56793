import '@/components/common/base.css';
import { render } from 'preact';
import { applyAppearance } from '@/components/common/appearance';
import { Options } from '@/components/settings/Options';
import { t } from '@/lib/i18n';
import { loadPreferences } from '@/lib/storage/live-preferences';

void loadPreferences().then(() => {
  applyAppearance(t('settings.title'));
  render(<Options />, document.body);
});

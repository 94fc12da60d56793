import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';

export function GenerateButton({ panel }: { panel: Panel }): VNode | null {
  if (panel.player.value?.verona) return null;
  return (
    <button type="button" class="button" onClick={() => void panel.generation.begin()}>
      {t('generate.start')}
    </button>
  );
}

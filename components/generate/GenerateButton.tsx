import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';

export function GenerateButton({ panel }: { panel: Panel }): VNode | null {
  if (panel.player.value?.verona) return null;
  return (
    <button type="button" class="button" onClick={() => void panel.generation.begin()}>
      {t('generate.start')}
    </button>
  );
}

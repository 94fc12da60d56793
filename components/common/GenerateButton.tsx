import type { VNode } from 'preact';
import type { Generation } from '@/lib/pages/panel/generation';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';

export function GenerateButton({ player, generation }: { player: PlayerView; generation: Generation }): VNode | null {
  if (player.verona) return null;
  return (
    <button type="button" class="button" onClick={() => void generation.begin()}>
      {t('generate.start')}
    </button>
  );
}

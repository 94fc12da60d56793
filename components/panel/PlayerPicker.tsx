import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { numberRepeats } from '../common/number-repeats';

interface Props {
  players: readonly PlayerView[];
  chosen: PlayerView;
  onChoose(player: PlayerView): void;
}

function nameOf({ title, service, library, kind, status, mediaKey }: PlayerView): string {
  // A player that waits for its source is known only by its place in the page.
  const isLink = status === 'dormant' && !mediaKey.includes('#');
  const origin = service || library || t(isLink ? `panel.${kind}Link` : `panel.${kind}`);
  return title ? t('panel.playerName', title, origin) : origin;
}

export function PlayerPicker({ players, chosen, onChoose }: Props): VNode {
  const names = numberRepeats(players.map(nameOf));
  return (
    <select
      class="player-picker"
      aria-label={t('panel.player')}
      title={nameOf(chosen)}
      value={chosen.id}
      onChange={({ currentTarget }) => onChoose(players.find(({ id }) => id === currentTarget.value) ?? chosen)}
    >
      {players.map(({ id }, index) => (
        <option key={id} value={id}>
          {names[index]}
        </option>
      ))}
    </select>
  );
}

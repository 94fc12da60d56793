import type { VNode } from 'preact';
import { clipName } from '@/lib/core/clips/clip';
import { linkCopy, quotationCopy } from '@/lib/pages/clips/sharing';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { stopOf } from '@/lib/session/clips/run';
import type { FoundClip } from '@/lib/storage/media/lists';
import { useCopy } from '../common/use-copy';

interface Props {
  commands: PlayerCommands;
  composer: Composer;
  list: ShownList;
  runs: RunView;
  clips: readonly FoundClip[];
  index: number;
  found: FoundClip;
  onMove(to: number): void;
}

export function ClipMenu({ commands, composer, list, runs, clips, index, found, onMove }: Props): VNode {
  const [copy, copyOutcome] = useCopy();
  const otherLists = list.lists.value.filter(({ items }) => !items.some(({ clipId }) => clipId === found.clip.id));
  const addTo = (id: string, name: string): void =>
    commands.attempt(() => list.addTo(id, found).then(() => t('lists.added', name)));
  const playFromHere = (): void => {
    const stops = clips.map((other) => stopOf(other));
    commands.attempt(() => runs.play(stops, index));
  };
  const actions: [label: string, act: () => void, isDisabled?: boolean][] = [
    [t('tools.edit'), () => composer.edit(found)],
    [t('clips.copyLink'), () => copy(() => linkCopy(found))],
    [t('clips.copyQuotation'), () => copy(() => quotationCopy(found))],
    [t('clips.playFrom'), playFromHere],
    [t('clips.up'), () => onMove(index - 1), index === 0],
    [t('clips.down'), () => onMove(index + 1), index === clips.length - 1],
    [t('clips.insert'), () => commands.addClip(found.clip.id)],
    ...otherLists.map(({ id, name }): [string, () => void] => [t('lists.addTo', name), () => addTo(id, name)]),
    [t(list.list.value ? 'lists.takeOut' : 'clips.delete'), () => commands.attempt(() => list.remove(found))],
  ];
  return (
    <fieldset class="clip-menu" aria-label={clipName(found.clip)}>
      <div class="button-row">
        {actions.map(([label, act, isDisabled]) => (
          <button key={label} type="button" class="button" aria-disabled={isDisabled || undefined} onClick={act}>
            {label}
          </button>
        ))}
      </div>
      {copyOutcome}
    </fieldset>
  );
}

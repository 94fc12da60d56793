import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';
import { t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';
import { type ControlProps, guardedBy } from './control-props';

export function Playlist({ player, commands, feedback }: ControlProps & { feedback: Feedback }): VNode | null {
  if (!player.state.playlist) return null;
  const { index, titles } = player.state.playlist;
  const stepTo = (target: number): ReturnType<typeof guardedBy> =>
    guardedBy(feedback, target in titles ? undefined : { code: 'endOfPlaylist', detail: '' }, () =>
      commands.run('playItem', target),
    );
  const nameOf = (title: string, at: number): string => {
    const knownTitle = title || (at === index && player.title);
    return knownTitle ? t('playlist.titled', at + 1, knownTitle) : t('playlist.untitled', at + 1, titles.length);
  };
  return (
    <div class="playlist">
      <IconButton label={t('playlist.previous')} icon={ChevronLeft} {...stepTo(index - 1)} />
      <select
        aria-label={t('playlist.label')}
        value={index}
        onChange={({ currentTarget }) => commands.run('playItem', currentTarget.selectedIndex)}
      >
        {titles.map(nameOf).map((name, at) => (
          <option key={name} value={at}>
            {name}
          </option>
        ))}
      </select>
      <IconButton label={t('playlist.next')} icon={ChevronRight} {...stepTo(index + 1)} />
    </div>
  );
}

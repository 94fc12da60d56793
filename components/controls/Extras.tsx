import { Maximize, PictureInPicture2, Repeat } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import type { CommandName } from '@/lib/protocol/player';
import { routeFor } from '@/lib/session/frames/listing';
import type { ControlProps } from './control-props';
import { LookAround } from './LookAround';

/** The controls that only some players have. A control that the player does not support is left out. */
export function Extras({ player, commands }: ControlProps): VNode {
  const can = (name: CommandName): boolean => routeFor(player.routes, name) !== undefined;
  const { loop, quality } = player.state;
  return (
    <>
      {can('setLoop') && (
        <button type="button" class="button" aria-pressed={loop} onClick={() => commands.run('setLoop', !loop)}>
          <Repeat aria-hidden="true" />
          {t('extras.loop')}
        </button>
      )}
      {can('fullScreen') && (
        <button type="button" class="button" onClick={() => commands.run('fullScreen')}>
          <Maximize aria-hidden="true" />
          {t('extras.fullScreen')}
        </button>
      )}
      {can('pictureInPicture') && (
        <button type="button" class="button" onClick={() => commands.run('pictureInPicture')}>
          <PictureInPicture2 aria-hidden="true" />
          {t('extras.pictureInPicture')}
        </button>
      )}
      {quality && (
        <span class="labelled">
          <label for="quality">{t('extras.quality')}</label>
          <select
            id="quality"
            value={quality.current}
            onChange={({ currentTarget }) => commands.run('setQuality', currentTarget.value)}
          >
            {quality.options.map(({ id, label }) => (
              <option key={id} value={id}>
                {label || t('extras.automatic')}
              </option>
            ))}
          </select>
        </span>
      )}
      {can('look') && <LookAround onLook={(turn) => commands.run('look', turn)} />}
    </>
  );
}

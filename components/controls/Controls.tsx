import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { LinkNotice } from '../clips/LinkNotice';
import { MissedOffer } from '../focus/MissedOffer';
import { CaptionsButton } from './CaptionsButton';
import type { ControlProps } from './control-props';
import { PlayerNotices } from './PlayerNotices';
import { Playlist } from './Playlist';
import { ResumeOffer } from './ResumeOffer';
import { SeekBar } from './SeekBar';
import { Speed } from './Speed';
import { Transport } from './Transport';
import { Volume } from './Volume';
import './controls.css';

export function Controls(props: ControlProps): VNode {
  return (
    <section class="controls" aria-label={t('controls.label')}>
      <SeekBar {...props} />
      <div class="control-row">
        <Transport {...props} />
        <div class="control-group">
          <Speed {...props} />
          <Volume {...props} />
          <CaptionsButton {...props} />
        </div>
      </div>
      <Playlist {...props} />
      <PlayerNotices {...props} />
      <LinkNotice {...props} />
      <ResumeOffer {...props} />
      <MissedOffer panel={props.panel} />
    </section>
  );
}

import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import { ChoiceField } from '../../settings/ChoiceField';
import { SwitchField } from '../../settings/SwitchField';
import { saveFailure } from '../../settings/save';
import { EncodingPicker } from '../EncodingPicker';
import { TrackPicker } from '../TrackPicker';

const LAYOUTS = ['paragraphs', 'lines', 'lyrics'] as const;

export function ViewTool({ panel: { transcript } }: { panel: Panel }): VNode {
  const others = transcript.tracks.value.filter(({ id }) => id !== transcript.track.value?.id);
  return (
    <>
      <ChoiceField name="layout" choices={LAYOUTS} labelOf={(layout) => t(`layout.${layout}`)} />
      <div class="field">
        <span aria-hidden="true">{t('tools.secondTrack')}</span>
        <TrackPicker
          label={t('tools.secondTrack')}
          tracks={others}
          chosen={transcript.second.track.value}
          isOptional
          onChoose={(secondTrackId) => transcript.choose({ secondTrackId })}
        />
      </div>
      <EncodingPicker transcript={transcript} />
      <SwitchField name="timestamps" />
      <SwitchField name="notes" />
      <p class="refusal" role="alert">
        {saveFailure.value}
      </p>
    </>
  );
}

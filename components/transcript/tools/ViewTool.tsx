import type { VNode } from 'preact';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { LayoutField } from '../../common/PreferenceFields';
import { SecondTrack } from '../../common/SecondTrack';
import { SwitchField } from '../../common/Switch';
import { EncodingPicker } from '../EncodingPicker';

export function ViewTool({ transcript }: { transcript: TranscriptSession }): VNode {
  return (
    <>
      <LayoutField />
      <SecondTrack transcript={transcript} />
      <EncodingPicker transcript={transcript} />
      <SwitchField name="timestamps" />
      <SwitchField name="notes" />
    </>
  );
}

import type { VNode } from 'preact';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { SwitchField } from '../../settings/fields/Switch';
import { LayoutField } from '../../settings/sections/Reading';
import { EncodingPicker } from '../EncodingPicker';
import { SecondTrack } from '../SecondTrack';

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

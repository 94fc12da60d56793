import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { SwitchField } from '../../settings/fields/Switch';
import { LayoutField } from '../../settings/sections/Reading';
import { EncodingPicker } from '../EncodingPicker';
import { SecondTrack } from '../SecondTrack';

export function ViewTool({ panel: { transcript } }: { panel: Panel }): VNode {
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

import type { VNode } from 'preact';
import { memo } from 'preact/compat';
import { uiLanguage } from '@/lib/i18n';
import { clockTime, spokenTime } from '@/lib/timeline/format-time';
import type { Cue } from '@/lib/transcript/model';
import { CueText } from './CueText';
import type { Mark } from './use-search';

interface Props {
  row: number;
  count: number;
  cue: Cue;
  language: string;
  showsSpeaker: boolean;
  isActive: boolean;
  isTabStop: boolean;
  /** Out of the rendered run, and only kept because it has the focus. */
  isParked: boolean;
  marks: Mark[] | undefined;
}

function Row({ row, count, cue, language, showsSpeaker, isActive, isTabStop, isParked, marks }: Props): VNode {
  return (
    <li data-index={row} class={isParked ? 'parked' : undefined} aria-posinset={row + 1} aria-setsize={count}>
      <button
        type="button"
        class="cue"
        data-start={cue.start}
        aria-current={isActive ? 'true' : undefined}
        tabIndex={isTabStop ? 0 : -1}
      >
        <span class="cue-time" role="img" aria-label={spokenTime(cue.start, uiLanguage())}>
          {clockTime(cue.start)}
        </span>
        <span class="cue-text" lang={language} dir="auto">
          {showsSpeaker && cue.speaker && <bdi class="speaker">{cue.speaker} </bdi>}
          <CueText markup={cue.markup ?? [cue.text]} marks={marks ?? []} />
        </span>
      </button>
    </li>
  );
}

export const CueRow = memo(Row);

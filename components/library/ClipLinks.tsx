import { Bookmark, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { clipName, isBookmark, timesOf } from '@/lib/core/clips/clip';
import type { Opener } from '@/lib/pages/library/opener';
import { stopOf } from '@/lib/session/clips/run';
import type { FoundClip } from '@/lib/storage/media/lists';
import { ClipTexts, spokenTimesOf } from '../common/ClipTexts';

/** Clips with their full texts. Each has a button that opens the media's page at the clip. */
export function ClipLinks({ clips, opener }: { clips: readonly FoundClip[]; opener: Opener }): VNode {
  return (
    <>
      {clips.map((found) => {
        const { clip } = found;
        const Icon = isBookmark(clip) ? Bookmark : Play;
        return (
          <div key={clip.id}>
            <button
              type="button"
              class="clip-play"
              aria-description={spokenTimesOf(clip)}
              onClick={() => void opener.goTo(found, clipName(clip), stopOf(found).excerpt)}
            >
              <Icon aria-hidden="true" />
              <bdi>{clipName(clip)}</bdi>
              <bdi class="hint" dir="ltr">
                {timesOf(clip)}
              </bdi>
            </button>
            <ClipTexts clip={clip} isWhole />
          </div>
        );
      })}
    </>
  );
}

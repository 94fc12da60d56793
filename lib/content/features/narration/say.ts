import type { Notices } from '@/lib/content/overlay/notices';
import { writingOf } from '@/lib/core/passages/writing-systems';
import { after, onAbort } from '@/lib/core/util/lifetime';
import { speak } from '@/lib/platform/text-to-speech/speak';
import { speakingTime } from '@/lib/platform/text-to-speech/speaking-time';
import { utteranceOf } from '@/lib/platform/text-to-speech/voices';
import type { MediaContext } from '../media-context';
import type { SpokenLine } from './narrator';

export function sayLine(
  { cue, isDescription, by, ...line }: SpokenLine,
  context: MediaContext,
  notices: Notices,
  stop: AbortSignal,
): Promise<void> {
  const { language } = writingOf(cue.text, line.language);
  const utterance = utteranceOf(cue.text, language, context.settings.peek());
  // Subtitles arrive as fast as the media plays, so the voice speeds up with it.
  if (!isDescription) utterance.rate = Math.min(4, utterance.rate * Math.max(1, context.clock.peek().rate));
  if (by === 'voice') return speak(utterance, stop);
  if (by === 'screenReader') notices.announce(utterance.text, language);
  // Nothing reports when a screen reader or the user has finished reading, so the time is estimated.
  return new Promise((resolve) => {
    after(speakingTime(cue.text, utterance.rate), resolve, stop);
    onAbort(stop, resolve);
  });
}

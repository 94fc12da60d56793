import { computed } from '@preact/signals-core';
import type { MediaContext } from '@/lib/content/features/media-context';
import type { Narrator } from '@/lib/content/features/narration/narrator';
import { activeCues, type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import type { Cue } from '@/lib/core/transcript/model';
import { onAbort } from '@/lib/core/util/lifetime';
import { BAND_SHARE, type Caption, CaptionSheet, type PictureArea } from '@/lib/platform/captions/caption-sheet';
import { isTiny } from '@/lib/players/element/status';
import { Band } from './band';
import { hideOwnCaptions } from './own-captions';
import { PictureLayer } from './picture-layer';

/** The band below the picture has room for this many lines of each track. */
const LINES_PER_TRACK = 2;
const BAND_MARGIN_PX = 6;

type Rows = [Caption['row'], CueTrack][];

function captionsAt(time: number, rows: Rows): Caption[] {
  return rows.flatMap(([row, { cues, language }]) =>
    cueIndexOf({ cues, language })
      .activeAt(time)
      .flatMap((at) => {
        const cue = cues[at];
        return cue ? { cue, language, row, namesSpeaker: cue.speaker !== cues[at - 1]?.speaker } : [];
      }),
  );
}

function drawRows(context: MediaContext, rows: () => Rows, narrator: Narrator, lifetime: AbortSignal): void {
  const { player, settings, state } = context;
  const sheet = new CaptionSheet();
  const band = new Band(player.element);
  const isAudio = (): boolean => player.identity.kind === 'audio';
  const isBelow = (): boolean => settings.value.captionPlace === 'below';
  // The band grows for a tall cue and does not shrink again, so that the picture does not keep changing size.
  let tallest = { line: 0, foot: 0 };
  const onLayout = (area: PictureArea): void => {
    const { line, foot } = sheet.fit(area, settings.peek(), state.peek().paused || player.element.matches(':hover'));
    tallest = { line, foot: Math.max(foot, line === tallest.line ? tallest.foot : 0) };
    const usualHeight = Math.min(line * rows().length * LINES_PER_TRACK, area.width * BAND_SHARE);
    band.set(isBelow() && !area.isBar ? Math.max(usualHeight, tallest.foot) + BAND_MARGIN_PX : 0);
  };
  const layer = new PictureLayer(player.element, { isAudio, onLayout }, lifetime);
  layer.box.append(sheet.element);
  onAbort(lifetime, () => band.set(0));

  context.follow((time) => {
    const shown = rows();
    const captions = captionsAt(time, shown);
    const line = narrator.currentLine.value;
    // A description stays on screen for as long as it is being spoken.
    const outlastsCue =
      line?.isDescription &&
      shown.some(([row, track]) => row === 'description' && activeCues(track, time).length === 0);
    if (line && outlastsCue) captions.unshift({ ...line, row: 'description' });
    const isBar = isAudio() || isTiny(player.element);
    sheet.show(captions, settings.value, !isBelow() && !isBar);
    if (!isBelow()) band.set(0);
    layer.setActive(
      isBar
        ? captions.length > 0 && context.isInUse.value && context.isLastUsed.value
        : captions.length > 0 || isBelow(),
    );
    return Math.min(...shown.map(([, track]) => cueIndexOf(track).nextBoundary(time)));
  }, lifetime);
}

/** Shows captions and descriptions on the player, while the user wants them and it has any. */
export function showOnPicture(context: MediaContext, narrator: Narrator): void {
  const { settings, trackSet, player } = context;
  const isAd = computed(() => context.state.value.ad);
  const rows = computed((): Rows => {
    const { captions, descriptions, showDescriptions } = settings.value;
    const all: [Caption['row'], CueTrack | null | false][] = [
      [
        'description',
        descriptions && (showDescriptions || narrator.hasVoiceFailed.value) && trackSet.value.descriptions,
      ],
      ['first', captions && trackSet.value.captions],
      ['second', captions && trackSet.value.second],
    ];
    return isAd.value || !context.isMain.value ? [] : (all.filter(([, track]) => track) as Rows);
  });
  context.during(
    () => rows.value.length > 0,
    (lifetime) => drawRows(context, () => rows.value, narrator, lifetime),
  );
  context.during(
    () => rows.value.some(([row]) => row === 'first'),
    (lifetime) => {
      const cuesNow = (): Cue[] => {
        const { captions } = trackSet.peek();
        // A page sees which of its texts get hidden, and so could guess a private transcript letter by letter.
        if (!captions?.isKnownToPage) return [];
        // A player may draw a cue a little early or late.
        return [...new Set([0, -0.5, 0.5].flatMap((lead) => activeCues(captions, context.now() + lead)))];
      };
      hideOwnCaptions(player, cuesNow, lifetime);
      context.attempt('hideCaptions', true);
      onAbort(lifetime, () => context.attempt('hideCaptions', false));
    },
  );
}

import type { Excerpts } from '@/lib/content/features/excerpts/excerpts';
import type { MediaContext } from '@/lib/content/features/media-context';
import type { Region } from '@/lib/core/clips/fragment';
import { makeOutline, measurePicture, pictureElementOf, placeOutline } from './picture';
import { overlap, placeRegion } from './picture-geometry';
import { PictureLayer } from './picture-layer';

function drawOutline(context: MediaContext, { outlined, preview }: Excerpts, lifetime: AbortSignal): void {
  const element = pictureElementOf(context.player.element);
  const outline = makeOutline();
  let region: Region | undefined;
  const onLayout = ({ isBar }: { isBar: boolean }): void => {
    const { content, picture, natural } = measurePicture(element);
    const box = region && !isBar ? placeRegion(region, picture, natural) : undefined;
    placeOutline(outline, box && overlap(box, content));
  };
  const layer = new PictureLayer(element, { isAudio: () => false, onLayout }, lifetime);
  layer.box.append(outline);

  context.follow((time) => {
    const { start = 0, end = Infinity, region: excerptRegion } = outlined.value ?? {};
    region = preview.value ?? (time >= start && time < end && !context.state.value.ad ? excerptRegion : undefined);
    layer.setActive(region !== undefined);
    return [start, end].find((boundary) => boundary > time) ?? Infinity;
  }, lifetime);
}

/** Outlines the region of a clip or a link on the picture, while the position is within its span. */
export function outlineRegions(context: MediaContext, excerpts: Excerpts): void {
  context.during(
    () => Boolean(excerpts.preview.value ?? excerpts.outlined.value) && context.player.identity.kind === 'video',
    (lifetime) => drawOutline(context, excerpts, lifetime),
  );
}

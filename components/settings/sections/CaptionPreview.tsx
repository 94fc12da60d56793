import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { CaptionSheet } from '@/lib/platform/captions/caption-sheet';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { preferences } from '@/lib/storage/preferences/live';

const PICTURE = { width: 640, height: 360, isBar: false };

/** A sample caption, drawn by the code that draws captions on a player, at the size that a small player gives it. */
export function CaptionPreview(): VNode {
  const box = useRef<HTMLDivElement>(null);
  const sheet = useMemo(() => new CaptionSheet(), []);
  const settings = preferences.value;
  const text = t('settings.captionSample');
  useLayoutEffect(() => {
    sheet.show([{ cue: { start: 0, end: 0, text }, language: uiLanguage(), row: 'first' }], settings, false);
    box.current?.append(sheet.element);
    const { foot } = sheet.fit(PICTURE, settings, false);
    box.current?.style.setProperty('--text-height', `${foot}px`);
    box.current?.style.setProperty('--band', `${settings.captionPlace === 'below' ? foot + 6 : 0}px`);
  });
  return <div ref={box} class="caption-preview" role="img" aria-label={t('settings.captionPreview')} />;
}

import browser from 'webextension-polyfill';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { t } from '@/lib/platform/i18n/messages';

const ICON_PIXELS = 32;
const ICON_PATH = `/icon/${ICON_PIXELS}.png`;

let recordingIcon: Promise<ImageData | undefined> | undefined;

/** The dot is at the top, since the badge covers the bottom. */
async function drawRecordingIcon(): Promise<ImageData | undefined> {
  const picture = await createImageBitmap(await (await fetch(browser.runtime.getURL(ICON_PATH))).blob());
  const context = new OffscreenCanvas(ICON_PIXELS, ICON_PIXELS).getContext('2d');
  if (!context) return undefined;
  context.drawImage(picture, 0, 0);
  context.arc(9, 9, 8, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: '#d92b1c', strokeStyle: '#fff', lineWidth: 2 });
  context.fill();
  context.stroke();
  return context.getImageData(0, 0, ICON_PIXELS, ICON_PIXELS);
}

const enqueue = queue();

/** Shows in the toolbar icon and its title whether a tab's focus is being logged. */
export function showRecording(tabId: number, isRecording: boolean): Promise<unknown> {
  const show = async (): Promise<void> => {
    recordingIcon ??= drawRecordingIcon();
    await browser.action.setTitle({ tabId, title: t(isRecording ? 'focus.iconTitle' : 'extension.action') });
    await browser.action.setIcon(
      isRecording ? { tabId, imageData: (await recordingIcon) as never } : { tabId, path: ICON_PATH },
    );
  };
  // The tab may have been closed.
  return enqueue(show).catch(swallow());
}

import browser from 'webextension-polyfill';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { t } from '@/lib/platform/i18n/messages';

const SIZE = 32;
const ICON = `/icon/${SIZE}.png`;

let dotted: Promise<ImageData | undefined> | undefined;

/** The dot is at the top, since the badge covers the foot. */
async function drawDotted(): Promise<ImageData | undefined> {
  const picture = await createImageBitmap(await (await fetch(browser.runtime.getURL(ICON))).blob());
  const canvas = new OffscreenCanvas(SIZE, SIZE).getContext('2d');
  if (!canvas) return undefined;
  canvas.drawImage(picture, 0, 0);
  canvas.arc(9, 9, 8, 0, 2 * Math.PI);
  Object.assign(canvas, { fillStyle: '#d92b1c', strokeStyle: '#fff', lineWidth: 2 });
  canvas.fill();
  canvas.stroke();
  return canvas.getImageData(0, 0, SIZE, SIZE);
}

const inTurn = queue();

/** Shows on the toolbar icon, and says in its name, that a tab's focus is being logged. */
export function showRecording(tabId: number, isRecording: boolean): Promise<unknown> {
  const show = async (): Promise<void> => {
    dotted ??= drawDotted();
    await browser.action.setTitle({ tabId, title: t(isRecording ? 'focus.iconTitle' : 'extension.action') });
    await browser.action.setIcon(isRecording ? { tabId, imageData: (await dotted) as never } : { tabId, path: ICON });
  };
  // The tab may have been closed.
  return inTurn(show).catch(swallow());
}

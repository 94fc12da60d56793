/** The URLs that stand for a frame under the fetch rule. */

import type { FrameReport } from './frame-report';

export const isWebUrl = (url: string): boolean => /^(https?|file):/.test(url);

/** The URL whose rights a frame has: its own, or its host's for `about:srcdoc` and the like. */
export function rightsUrlOf(frameId: number, frames: readonly FrameReport[]): string {
  const frame = frames.find((other) => other.frameId === frameId);
  if (!frame) return '';
  const url = frame.info.position.url.replace(/^blob:/, '');
  return url.startsWith('about:') && frame.info.origin !== 'null' ? rightsUrlOf(frame.parentId, frames) : url;
}

/** The URL of the frame, or of the nearest frame around it, that came from a server or a file. */
export function webUrlAround(frameId: number, frames: readonly FrameReport[]): string {
  const frame = frames.find((other) => other.frameId === frameId);
  if (!frame) return '';
  return isWebUrl(frame.info.position.url) ? frame.info.position.url : webUrlAround(frame.parentId, frames);
}

import { packCues } from '@/lib/core/transcript/packed-cues';
import { faultOf } from '@/lib/core/util/failure';
import { setDebugLog } from '@/lib/core/util/log';
import type { ParseMessage, ParseRequest } from '@/lib/protocol/parser';
import { openingOf, parseOnThisThread } from './parse-job';

/** Few enough for the panel to unpack between two animation frames. */
const CUES_PER_BATCH = 2000;

addEventListener('message', ({ data: { bytes, options, debugLog }, ports: [port] }: MessageEvent<ParseRequest>) => {
  setDebugLog(debugLog);
  const send = (result: ParseMessage): void => port?.postMessage(result);
  const opening = openingOf(bytes, options);
  if (opening) send({ opening });
  try {
    const { cues, ...transcript } = parseOnThisThread(bytes, { ...options, onProgress: (share) => send({ share }) });
    for (let from = 0; from < cues.length; from += CUES_PER_BATCH)
      send({ batch: packCues(cues.slice(from, from + CUES_PER_BATCH)) });
    send({ transcript });
  } catch (error) {
    send({ fault: faultOf(error) });
  }
});

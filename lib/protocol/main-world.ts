/**
 * The bridge and the page script talk by DOM events that carry JSON text. `postMessage` is out of the question:
 * a Verona player takes a stray message for an error, and its host then ends the test.
 */
export const QUERY_EVENT = 'sidecue:question';
export const ANSWER_EVENT = 'sidecue:answer';

/** What the bridge can ask in the page's own world. Each query is about one element. */
export type MainWorldQuery =
  | 'callMethod'
  // Player libraries.
  | 'heldCues'
  | 'videoJsTracks'
  | 'mediaElementTracks'
  | 'jwTracks'
  | 'jwPlay'
  // Services.
  | 'youTubeInfo'
  | 'youTubeResponse'
  | 'youTubePlayerBar'
  | 'youTubeAudioTrackCaptions'
  | 'youTubeConfig'
  | 'vimeoConfig'
  | 'facebookCaptions';

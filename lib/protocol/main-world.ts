/**
 * The bridge and the main-world script talk by DOM events that carry JSON text. They must not use `postMessage`:
 * a Verona player treats a stray message as an error, and its host then ends the test.
 */

export const QUERY_EVENT = 'sidecue:question';
export const ANSWER_EVENT = 'sidecue:answer';
/** Reports a media element that is in no document, as its `relatedTarget`. With none, it reports Web Audio. */
export const SCRIPT_AUDIO_EVENT = 'sidecue:audio';

/** What the bridge can ask the main-world script. Each query is about one element. */
export type MainWorldQuery =
  // Calls a method of the element.
  | 'callMethod'
  // The cues of a track that a player library holds in memory.
  | 'heldCues'
  // The track lists of Video.js, MediaElement.js and JW Player.
  | 'videoJsTracks'
  | 'mediaElementTracks'
  | 'jwTracks'
  // Starts to report media that is in no document, and the use of Web Audio.
  | 'watchScriptAudio'
  // Starts a JW Player.
  | 'jwPlay'
  // The state of a YouTube player.
  | 'youTubeInfo'
  // The caption list and the video's details from YouTube's player response.
  | 'youTubeResponse'
  // The data of YouTube's progress bar, which holds the chapters.
  | 'youTubePlayerBar'
  // The caption tracks of YouTube's current audio track.
  | 'youTubeAudioTrackCaptions'
  // The key and the client name for YouTube's own API.
  | 'youTubeConfig'
  // What a Vimeo embed knows of its captions and chapters.
  | 'vimeoConfig'
  // The parts of Facebook's page data that hold caption URLs.
  | 'facebookCaptions';

/**
 * The bridge and the page script talk by DOM events that carry JSON text. `postMessage` is out of the question:
 * a Verona player takes a stray message for an error, and its host then ends the test.
 */
export const QUERY_EVENT = 'sidecue:question';
export const ANSWER_EVENT = 'sidecue:answer';

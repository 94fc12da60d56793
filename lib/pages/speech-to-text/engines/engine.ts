import type { CallOptions } from '@/lib/pages/servers/call';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Server } from '@/lib/storage/servers';

/** Saves the id of work that a service has begun, so that the result can be fetched later and is not ordered twice. */
export type SaveTicket = (ticket: string | undefined) => Promise<void>;

/**
 * Each method resolves with `{ text, words }` or `{ text, segments }`, as Whisper's API has them, with times in seconds
 * from the chunk's start. A response in another such shape needs no converting if `readTranscript` can parse it.
 */
export interface Recogniser {
  recognise(wav: Blob, saveTicket: SaveTicket): Promise<object>;
  /** For a service that works asynchronously. Resolves with undefined if the service has forgotten the ticket. */
  collect?(ticket: string, saveTicket: SaveTicket): Promise<object | undefined>;
}

/** A kind of speech recogniser. A new engine needs a file and a row in `ENGINES`. */
export interface Engine {
  /**
   * The user's settings for the engine are stored under this name, so it must never change. The names `engine`, `chat`
   * and `version` are reserved.
   */
  name: string;
  /** Shown in the list of engines: either a proper name, or the key of a translated message. */
  label: string | { message: MessageKey };
  /** Shown below the field "Server address". */
  addressHint?: MessageKey;
  /** What the settings' fields hold until the user changes them. */
  defaults?: Partial<Server>;
  /** The model that is used while the field "Model" is empty. */
  defaultModel?: string;
  /** The maximum length of a chunk. It should be well within the service's limits. */
  maxChunkSeconds: number;
  /** The words have speakers. Each chunk then starts with a sample of each known voice, so that names stay the same. */
  identifiesSpeakers: boolean;
  /** Whether the user has filled in the settings that the engine needs. */
  isSetUp(server: Server): boolean;
  /** Tests the URL and the key, without sending any of the user's content. */
  test(server: Server, callOptions: CallOptions): Promise<void>;
  /** Called once for each job. */
  open(server: Server, callOptions: CallOptions): Recogniser;
}

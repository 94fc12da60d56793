import type { CallOptions } from '@/lib/pages/servers/call';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Server } from '@/lib/storage/servers';

/** Stores the name of work that a service has begun, so that it can be fetched later and is not ordered twice. */
export type KeepTicket = (ticket: string | undefined) => Promise<void>;

/** Answers are JSON that the transcript reader knows. */
export interface Recogniser {
  recognise(wav: Blob, keep: KeepTicket): Promise<object>;
  /** For a service that works in the background. Undefined if it no longer knows the ticket. */
  collect?(ticket: string, keep: KeepTicket): Promise<object | undefined>;
}

/** A kind of speech recogniser. A new one is a file and a row in `ENGINES`. */
export interface Engine {
  /** The user's settings for the engine are stored under this name, so it never changes. Not `engine`, `chat` or `version`. */
  name: string;
  /** In the list of engines: a proper name as it is, or else the key of a translated message. */
  label: string | { message: MessageKey };
  /** Shown below the field "Server address". */
  addressHint?: MessageKey;
  /** What the settings' fields hold until the user changes them. */
  defaults?: Partial<Server>;
  /** The model that is used while the field "Model" is empty. */
  defaultModel?: string;
  /** In seconds. A piece of this length is well within the service's limits. */
  maxChunkSeconds: number;
  tellsSpeakers: boolean;
  isSetUp(server: Server): boolean;
  /** Tries the address and the key, and sends nothing of the user's. */
  test(server: Server, callOptions: CallOptions): Promise<void>;
  open(server: Server, callOptions: CallOptions): Recogniser;
}

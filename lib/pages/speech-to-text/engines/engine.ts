import type { CallOptions } from '@/lib/pages/servers/call';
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
  /** In seconds. A piece of this length is well within the service's limits. */
  maxChunkSeconds: number;
  tellsSpeakers: boolean;
  isSetUp(server: Server): boolean;
  /** Tries the address and the key, and sends nothing of the user's. */
  test(server: Server, callOptions: CallOptions): Promise<void>;
  open(server: Server, callOptions: CallOptions): Recogniser;
}

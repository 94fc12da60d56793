import { invoke } from '@/lib/players/main-world/invoke';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { serviceQueries } from '@/lib/services/main-world';
import { libraryQueries } from './libraries';
import { watchScriptAudio } from './script-audio';

/** The queries that the bridge can run in the main world. Each receives the element that the query is about. */
export const QUERIES = {
  callMethod: invoke,
  watchScriptAudio,
  ...libraryQueries,
  ...serviceQueries,
} satisfies Record<MainWorldQuery, unknown>;

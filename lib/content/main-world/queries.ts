import { invoke } from '@/lib/players/main-world/invoke';
import type { MainWorldQuery } from '@/lib/protocol/main-world';
import { serviceQueries } from '@/lib/services/main-world';
import { libraryQueries } from './libraries';

/** What the bridge can ask in the page's world. Each gets the element that the question is about. */
export const QUERIES = {
  callMethod: invoke,
  ...libraryQueries,
  ...serviceQueries,
} satisfies Record<MainWorldQuery, unknown>;

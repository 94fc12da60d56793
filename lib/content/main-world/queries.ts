import { invoke } from '@/lib/players/main-world/invoke';
import { serviceQueries } from '@/lib/services/main-world';
import { youTubeQueries } from '@/lib/services/youtube/main-world';
import { libraryQueries } from './libraries';

/** What the bridge can ask in the page's world. Each gets the element that the question is about. */
export const QUERIES = {
  callMethod: invoke,
  ...youTubeQueries,
  ...libraryQueries,
  ...serviceQueries,
};

export type MainWorldQuery = keyof typeof QUERIES;

import { facebookQueries } from './facebook/main-world';
import { vimeoQueries } from './vimeo/main-world';
import { youTubeQueries } from './youtube/main-world';

/** What the services leave in their pages' own variables, which only a main-world script can read. */
export const serviceQueries = { ...youTubeQueries, ...vimeoQueries, ...facebookQueries };

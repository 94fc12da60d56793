const HOST = /(^|\.)(youtube|youtube-nocookie|youtubeeducation)\.com$/;
/** Path segments that have the length of a video id, but are not ids. */
const NOT_IDS = ['videoseries', 'live_stream'];

export function isYouTubeHost(hostname: string): boolean {
  return HOST.test(hostname);
}

export function isVideoId(value: unknown): value is string {
  return typeof value === 'string' && /^[\w-]{11}$/.test(value) && !NOT_IDS.includes(value);
}

export function videoIdOf({ hostname, pathname, searchParams }: URL): string | undefined {
  return [
    hostname === 'youtu.be' && pathname.slice(1),
    /^\/(?:embed|shorts|live)\/([^/]+)/.exec(pathname)?.[1],
    searchParams.get('v'),
  ].find(isVideoId);
}

import { isYouTubeEmbed } from './youtube/urls';

export interface Service {
  service: string;
  matchesUrl(url: URL): boolean;
}

function at(service: string, pattern: RegExp): Service {
  return { service, matchesUrl: ({ hostname, pathname }) => pattern.test(hostname + pathname) };
}

/** Embeds that are known by their address. The scout uses this table too, so it holds nothing else. */
export const SERVICES = {
  youTube: { service: 'YouTube', matchesUrl: isYouTubeEmbed },
  vimeo: at(
    'Vimeo',
    /^(player\.(vimeo\.com|([\w-]+\.)+(videoji\.(hk|cn)|vimeo\.work))\/video\/\d|vimeo\.com\/event\/\d+\/embed)/,
  ),
  soundCloud: at('SoundCloud', /^w\.soundcloud\.com\/player/),
  twitch: at('Twitch', /^player\.twitch\.tv\//),
  peerTube: at('PeerTube', /^[^/]+\/videos\/embed\/([\da-f-]{36}|\w{22})\/?$/),
  videoNest: at('VideoNest', /^embed\.videonest\.co\/v\//),
  bunny: at('Bunny Stream', /^((iframe|player)\.mediadelivery\.net|video\.bunnycdn\.com)\/(embed|play)\//),
  gumlet: at('Gumlet', /^play\.gumlet\.io\/embed\//),
  streamable: at('Streamable', /^streamable\.com\/e\//),
  dailymotion: at('Dailymotion', /^(geo\.dailymotion\.com\/player|(www\.)?dailymotion\.com\/embed\/)/),
  facebook: at('Facebook', /^(www|web)\.facebook\.com\/((v[\d.]+\/)?plugins\/video\.php|video\/embed)/),
  wistia: at('Wistia', /^fast\.wistia\.(net|com)\/embed\/iframe\//),
  kaltura: at('Kaltura', /^([\w-]+\.)+kaltura\.com\/p\/\d+\//),
  panopto: at('Panopto', /^[^/]+\/Panopto\/Pages\/(Embed|Viewer)\.aspx/i),
  brightcove: at('Brightcove', /^players\.brightcove\.net\/\d+\/[^/]+\/index\.html/),
  loom: at('Loom', /^(www\.)?loom\.com\/embed\//),
} satisfies Record<string, Service>;

export function serviceAt(href: string): Service | undefined {
  if (!/^https?:/.test(href) || !URL.canParse(href)) return undefined;
  const url = new URL(href);
  return Object.values(SERVICES).find(({ matchesUrl }) => matchesUrl(url));
}

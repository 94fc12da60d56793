/** The URL of an embed for each service in lib/services/catalog.ts, by the service's name. */
export const EMBED_URLS = {
  YouTube: 'https://www.youtube-nocookie.com/embed/aaaaaaaaaa1?rel=0',
  Vimeo: 'https://player.vimeo.com/video/1?h=x',
  SoundCloud: 'https://w.soundcloud.com/player/?url=x',
  Twitch: 'https://player.twitch.tv/?video=1',
  PeerTube: 'https://tube.test/videos/embed/0123456789abcdefghijkl?api=1#top',
  VideoNest: 'https://embed.videonest.co/v/1',
  'Bunny Stream': 'https://iframe.mediadelivery.net/embed/1/a',
  Gumlet: 'https://play.gumlet.io/embed/1',
  Streamable: 'https://streamable.com/e/a',
  Dailymotion: 'https://geo.dailymotion.com/player.html?video=x1',
  Facebook: 'https://www.facebook.com/v19.0/plugins/video.php?href=x',
  Wistia: 'https://fast.wistia.net/embed/iframe/abcdefghij',
  Kaltura: 'https://cdnapisec.kaltura.com/p/1/embedPlaykitJs/uiconf_id/2',
  Panopto: 'https://school.test/panopto/PAGES/Embed.aspx?id=1',
  Brightcove: 'https://players.brightcove.net/1/default_default/index.html?videoId=2',
  Loom: 'https://www.loom.com/embed/1',
};

/** Each of these looks like an embed's URL, and is none. */
export const OTHER_URLS = [
  'https://www.facebook.com/plugins/like.php',
  'https://player.vimeo.com.example/video/1',
  'https://example.test/?u=https://www.youtube.com/embed/aaaaaaaaaa1',
  'https://example.test/www.youtube.com/embed/aaaaaaaaaa1',
  'https://notyoutube.com/embed/aaaaaaaaaa1',
];

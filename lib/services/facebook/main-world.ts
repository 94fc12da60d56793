const FACEBOOK_CAPTIONS = /\{[^{}]*"captions_url":"[^{}]*\}|"captions_url":"[^"]+"/g;

export const facebookQueries = {
  /** Returns fragments of JSON text from the page's data, each with one caption URL. */
  facebookCaptions: (): unknown =>
    [...document.scripts].flatMap(({ text }) =>
      text.includes('"captions_url"') ? (text.match(FACEBOOK_CAPTIONS) ?? []) : [],
    ),
};

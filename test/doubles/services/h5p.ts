// A stand-in for an H5P video, in a frame that the page writes. It answers only the VTT files of its `<track>`
// children, on the page's own host. The German one has an empty `srclang`.
import { captions, track } from '../../harness/markup';
import { tracksOf } from '../embeds/content';
import { page, player, writtenFrame } from './shared';

const TRACKS = tracksOf('H5P');
const fileOf = (language) => `https://course.test/h5p/content/1/files/${language}.vtt`;
const children = TRACKS.map(({ language, label }) =>
  track(fileOf(language), `kind="subtitles" srclang="${language === 'en' ? language : ''}" label="${label}"`),
);

export const h5p = {
  name: 'H5P',
  markup: writtenFrame(
    'id="h5p-iframe-1" class="h5p-iframe" data-content-id="1"',
    page(`<div class="h5p-content"><div class="h5p-video">${player(children.join(''))}</div></div>`),
  ),

  serve(server) {
    for (const { language, cues } of TRACKS) server.route(fileOf(language), captions(cues));
  },
};

import { expect, test } from 'vitest';
import { kaltura } from '@/lib/services/kaltura';
import { EMBED, ENTRY, RESTRICTED, kaltura as standIn } from '@/test/doubles/services/kaltura';
import { StandInServer } from './stand-in';

const { entry, widget, session } = RESTRICTED;
const server = new StandInServer();
standIn.serve(server);

test.each([
  `?entry_id=${entry}&widget_id=${widget}`,
  `?entry_id=${entry}&wid=${widget}`,
  `/widget_id/${widget}/entry_id/${entry}`,
  `?entry_id=${entry}&config[provider]={"widgetId":"${widget}"}`,
  `?entry_id=${entry}&flashvars[ks]=${session}`,
  `?entry_id=${entry}&ks=${session}`,
  `/ks/${encodeURIComponent(session)}?entry_id=${entry}`,
  `?entry_id=${entry}&config[provider]={"ks":"${session}"`,
  `?entry_id=${entry}&widget_id=${widget}&flashvars[ks]=expired`,
])('a restricted video is read with the rights of the embed %s', async (rest) => {
  const [track] = await kaltura.listTracks(new URL(EMBED + rest), server);
  expect(await server.fetchText(new URL(track.url))).toContain('Kaltura line one.');
  expect(track.id).toBe(`/api_v3/service/caption_captionasset/action/serve/captionAssetId/${entry}en en`);
});

test.each(['', '&flashvars[ks]=expired'])('a public video’s files are fetched with no session (%s)', async (more) => {
  const tracks = await kaltura.listTracks(new URL(`${EMBED}?entry_id=${ENTRY}${more}`), server);
  expect(tracks.map(({ url }) => new URL(url).search)).toEqual(['', '']);
});

test('an unknown widget is a refusal', async () => {
  const embed = new URL(`${EMBED}?entry_id=${entry}&widget_id=1_unknown`);
  await expect(kaltura.listTracks(embed, server)).rejects.toMatchObject({ code: 'serviceRefused' });
});

// A stand-in for Kaltura's v2 player, whose video is in a nested frame. On cdnapisec.kaltura.com and cdnapi.kaltura.com
// it answers, with no CORS headers:
// - the embed address, with its `entry_id`;
// - /api_v3/service/multirequest and /api_v3/service/SERVICE/action/ACTION, with parameters as JSON, form or query.
//   `format=1` is needed. `session.startWidgetSession` with `widgetId=_PARTNER` gives the `ks` that
//   `caption_captionasset.list` needs beside `filter:entryIdEqual`; `{1:result:ks}` passes it on in a multirequest;
// - /api_v3/service/caption_captionasset/action/serve/captionAssetId/ID: English as SRT, German as TTML.
// A restricted entry is hidden from the partner's anonymous session. Both its list and its files need the `ks` of a
// user, or one that was started with the entry's own widget.
import { iframe, stamp } from '../../harness/markup';
import { json, reply } from '../../harness/server';
import { answer, tracksOf } from '../embeds/content';
import { bodyOf, page, player, subRip, writtenFrame } from './shared';

const PARTNER = 1234567;
export const ENTRY = '1_standin0';
const SESSION = 'stand-in-session';
export const RESTRICTED = { entry: '1_course00', widget: '1_widget00', session: 'djJ8-user_session==' };
const WIDGET_SESSION = 'stand-in-widget-session';
const SESSION_BY_WIDGET = { [`_${PARTNER}`]: SESSION, [RESTRICTED.widget]: WIDGET_SESSION };
export const EMBED = `https://cdnapisec.kaltura.com/p/${PARTNER}/sp/${PARTNER}00/embedIframeJs/uiconf_id/7654321/partner_id/${PARTNER}`;
const api = (path) => new RegExp(String.raw`^https://cdnapi(sec)?\.kaltura\.com/api_v3/service/${path}/?$`, 'i');

function ttml(cues) {
  const lines = cues.map(([start, end, text]) => `<p begin="${stamp(start)}" end="${stamp(end)}">${text}</p>`);
  return reply(`<tt xmlns="http://www.w3.org/ns/ttml"><body><div>${lines.join('')}</div></body></tt>`, {
    type: 'text/xml',
  });
}

const FORMATS = {
  en: { format: '1', fileExt: 'srt', write: subRip },
  de: { format: '2', fileExt: 'xml', write: ttml },
};

const ASSETS = [ENTRY, RESTRICTED.entry].flatMap((entryId) =>
  tracksOf('Kaltura').map(({ language, label, cues }) => {
    const { write, ...kind } = FORMATS[language];
    const names = { id: `${entryId}${language}`, entryId, languageCode: language, language: label, label };
    return { asset: { ...names, ...kind, status: 2, objectType: 'KalturaCaptionAsset' }, file: write(cues) };
  }),
);

const isEntitled = (ks) => ks === WIDGET_SESSION || ks === RESTRICTED.session;
const isVisible = ({ entryId }, ks) => entryId === ENTRY || isEntitled(ks);
const exception = (code) => ({ objectType: 'KalturaAPIException', code, message: code });

/** The API takes `{a: {b: 1}}` and `{'a:b': 1}` alike. */
const flatten = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]))
    : [[path.join(':'), String(value)]];

function run({ service, action, widgetId, ks, 'filter:entryIdEqual': entry }) {
  const name = `${service}.${action}`.toLowerCase();
  if (name === 'session.startwidgetsession') {
    const started = SESSION_BY_WIDGET[widgetId];
    return started ? { ks: started, partnerId: PARTNER } : exception('INVALID_WIDGET_ID');
  }
  if (name !== 'caption_captionasset.list') return exception('SERVICE_DOES_NOT_EXISTS');
  if (ks !== SESSION && !isEntitled(ks)) return exception(ks ? 'INVALID_KS' : 'SERVICE_FORBIDDEN');
  if (!entry) return exception('PROPERTY_VALIDATION_CANNOT_BE_NULL');
  const objects = ASSETS.map(({ asset }) => asset).filter((asset) => asset.entryId === entry && isVisible(asset, ks));
  return { objects, totalCount: objects.length, objectType: 'KalturaCaptionAssetListResponse' };
}

function runEach(parameters) {
  const calls = [];
  for (const [key, value] of Object.entries(parameters)) {
    const [, number, name] = /^(\d{1,2}):(.+)/.exec(key) ?? [];
    if (name) calls[number] = { ks: parameters.ks, ...calls[number], [name]: value };
  }
  const results = [];
  for (const call of calls.filter(Boolean)) {
    const ks = call.ks?.replace(/^\{(\d+):result:ks\}$/, (_, number) => results[number - 1]?.ks);
    results.push(run({ ...call, ks }));
  }
  return results;
}

const apiCall = (compute) => async (query, request) => {
  const body = { ...(await bodyOf(request, 'json')), ...(await bodyOf(request, 'form')) };
  const parameters = Object.fromEntries([...query, ...flatten(body)]);
  if (parameters.format !== '1') return reply('<xml><result/></xml>', { type: 'text/xml' });
  const [, service, action] = /service\/(\w+)\/action\/(\w+)/.exec(request.url) ?? [];
  return json(compute({ service, action, ...parameters }));
};

export const kaltura = {
  name: 'Kaltura',
  markup: iframe(`${EMBED}?iframeembed=true&playerId=kaltura_player&entry_id=${ENTRY}`),

  serve(server) {
    const frame = reply(page(writtenFrame('id="kaltura_player_ifp" class="mwEmbedKalturaIframe"', page(player()))));
    answer(server, EMBED, (query) => query.get('entry_id') === ENTRY && frame);
    answer(server, api('multirequest'), apiCall(runEach));
    answer(server, api(String.raw`\w+/action/\w+`), apiCall(run));
    for (const { asset, file } of ASSETS) {
      const address = api(`caption_captionasset/action/serve/captionAssetId/${asset.id}`);
      answer(server, address, (query) => isVisible(asset, query.get('ks')) && file);
    }
  },
};

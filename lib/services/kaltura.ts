import { Failure } from '@/lib/core/util/failure';
import { dig, fieldsOf, labelOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import type { Service, TrackListingTools } from './service';
import { trackAt } from './track-helpers';

const STATUS_READY = 2;

interface Assets {
  assets: readonly unknown[];
  /** The session that the files need, which Kaltura calls `ks`. It is empty for a video that anyone may see. */
  session: string;
}

/** An embed has its parameters in the query, or as pairs of path segments. */
function parameterOf({ pathname, searchParams }: URL, ...names: string[]): string | undefined {
  const inPath = new URLSearchParams(pathname.replace(/\/(entry_id|widget_id|wid|ks)\/([^/]+)/g, '&$1=$2&'));
  return names.map((name) => searchParams.get(name) || inPath.get(name)).find(Boolean) ?? undefined;
}

/** The v7 player has its settings as JSON. Kaltura's own console leaves that unclosed, so it cannot be parsed. */
function providerSettingOf({ searchParams }: URL, name: 'ks' | 'widgetId'): string | undefined {
  return new RegExp(String.raw`"${name}"\s*:\s*"([^"]+)"`).exec(searchParams.get('config[provider]') ?? '')?.[1];
}

/** Lists the captions with the rights that the embed's own player has: its session, or else that of its widget. */
async function listAssets(embed: URL, entryId: string, { fetchJson }: TrackListingTools): Promise<Assets> {
  const partnerId = /^\/p\/(\d+)/.exec(embed.pathname)?.[1];
  const call = (calls: object): Promise<unknown> =>
    fetchJson(new URL('/api_v3/service/multirequest', embed), {
      json: { apiVersion: '3.3.0', format: 1, partnerId, ...calls },
    });
  const list = { service: 'caption_captionasset', action: 'list', 'filter:entryIdEqual': entryId };

  const session = parameterOf(embed, 'flashvars[ks]', 'ks') ?? providerSettingOf(embed, 'ks');
  if (session) {
    const assets = dig(await call({ 1: { ...list, ks: session } }), 0, 'objects');
    // A session that has expired is refused, but the widget's may still do.
    if (Array.isArray(assets)) return { assets: listOf(assets), session };
  }

  const publicWidgetId = `_${partnerId}`;
  const widgetId = parameterOf(embed, 'widget_id', 'wid') ?? providerSettingOf(embed, 'widgetId') ?? publicWidgetId;
  // One request starts the widget's session and uses that session to list the captions.
  const results = await call({
    1: { service: 'session', action: 'startWidgetSession', widgetId },
    2: { ...list, ks: '{1:result:ks}' },
  });
  const assets = dig(results, 1, 'objects');
  if (!Array.isArray(assets)) throw new Failure('serviceRefused');
  return { assets: listOf(assets), session: widgetId === publicWidgetId ? '' : stringOf(dig(results, 0, 'ks')) };
}

export const kaltura: Service = {
  name: 'Kaltura',
  embedPattern: /^([\w-]+\.)+kaltura\.com\/p\/\d+\//,
  async listTracks(embed, tools) {
    const entryId = parameterOf(embed, 'entry_id');
    if (!entryId) return [];
    const { assets, session } = await listAssets(embed, entryId, tools);
    // The session goes in the query, because the path is the track's id.
    const query = session && `?ks=${encodeURIComponent(session)}`;
    return assets.flatMap((asset) => {
      const { id, status, languageCode, label, language, isDefault } = fieldsOf(asset);
      const path = `/api_v3/service/caption_captionasset/action/serve/captionAssetId/${encodeURIComponent(labelOf(id))}`;
      return status === STATUS_READY
        ? trackAt(path + query, embed, { language: languageCode, label: label || language, isDefault })
        : [];
    });
  },
};

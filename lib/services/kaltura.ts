import { Failure } from '@/lib/core/util/failure';
import { dig, fieldsOf, labelOf, listOf } from '@/lib/core/util/untrusted';
import type { Service } from './service';
import { trackAt } from './track-helpers';

const STATUS_READY = 2;

export const kaltura: Service = {
  name: 'Kaltura',
  embedPattern: /^([\w-]+\.)+kaltura\.com\/p\/\d+\//,
  async listTracks(embed, { fetchJson }) {
    const partnerId = /^\/p\/(\d+)/.exec(embed.pathname)?.[1];
    const entryId = embed.searchParams.get('entry_id') ?? /\/entry_id\/(\w+)/.exec(embed.pathname)?.[1];
    if (!entryId) return [];
    // One request opens an anonymous session and uses that session to list the captions.
    const calls = {
      apiVersion: '3.3.0',
      format: 1,
      partnerId,
      1: { service: 'session', action: 'startWidgetSession', widgetId: `_${partnerId}` },
      2: { service: 'caption_captionasset', action: 'list', ks: '{1:result:ks}', 'filter:entryIdEqual': entryId },
    };
    const assets = dig(await fetchJson(new URL('/api_v3/service/multirequest', embed), { json: calls }), 1, 'objects');
    if (!Array.isArray(assets)) throw new Failure('serviceRefused');
    return listOf(assets).flatMap((asset) => {
      const { id, status, languageCode, label, language, isDefault } = fieldsOf(asset);
      const path = `/api_v3/service/caption_captionasset/action/serve/captionAssetId/${encodeURIComponent(labelOf(id))}`;
      return status === STATUS_READY
        ? trackAt(path, embed, { language: languageCode, label: label || language, isDefault })
        : [];
    });
  },
};

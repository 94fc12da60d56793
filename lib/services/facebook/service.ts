import { fieldsOf, labelOf, listOf, parseJson, stringOf } from '@/lib/core/util/untrusted';
import type { Service } from '../service';
import { trackAt } from '../track-helpers';

export const facebook: Service = {
  name: 'Facebook',
  embedPattern: /^(www|web)\.facebook\.com\/((v[\d.]+\/)?plugins\/video\.php|video\/embed)/,
  async listTracks(embed, { queryMainWorld }) {
    const entries = listOf(await queryMainWorld('facebookCaptions'))
      .map(stringOf)
      .map((json) => fieldsOf(parseJson(json.startsWith('{') ? json : `{${json}}`)));
    // The video's own `captions_url` repeats one of the entries that are listed by locale.
    const byLocale = entries.filter(({ locale }) => locale);
    return (byLocale.length > 0 ? byLocale : entries.slice(0, 1)).flatMap((entry) =>
      trackAt(entry.captions_url, embed, {
        language: labelOf(entry.locale).replace('_', '-'),
        label: entry.localized_language,
        generated: Boolean(entry.localized_creation_method),
      }),
    );
  },
};

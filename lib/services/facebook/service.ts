import { fieldsOf, labelOf, listOf, parseJson, stringOf } from '@/lib/core/util/untrusted';
import { SERVICES } from '../catalog';
import { type CaptionSource, trackAt } from '../service';

export const facebook: CaptionSource = {
  ...SERVICES.facebook,
  async list(embed, { queryMainWorld }) {
    const entries = listOf(await queryMainWorld('facebookCaptions'))
      .map(stringOf)
      .map((piece) => fieldsOf(parseJson(piece.startsWith('{') ? piece : `{${piece}}`)));
    // The video's own `captions_url` repeats one of those that are listed by locale.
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

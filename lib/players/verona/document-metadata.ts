import { fieldsOf, parseJson } from '@/lib/core/util/untrusted';
import type { VeronaModule } from '@/lib/core/verona/metadata';
import { moduleOfMetadata } from '@/lib/core/verona/metadata';
import { METADATA_SCRIPT, METADATA_TAG } from './signs';

/** From the module's own markup, which names an old module, or one whose Ready came before Sidecue did. */
export function moduleOfDocument(): VeronaModule | undefined {
  const described = [...document.querySelectorAll(METADATA_SCRIPT)]
    .map(({ textContent }) => moduleOfMetadata(fieldsOf(parseJson(textContent ?? ''))))
    .find(({ apiVersion }) => apiVersion);
  const tag = document.querySelector<HTMLMetaElement>(METADATA_TAG);
  if (described || !tag) return described;
  const { version, apiVersion, notSupportedApiFeatures } = tag.dataset;
  return moduleOfMetadata({ type: 'player', name: tag.content, version, apiVersion, notSupportedApiFeatures });
}

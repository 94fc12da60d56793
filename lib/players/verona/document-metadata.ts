import { fieldsOf, parseJson } from '@/lib/core/util/untrusted';
import type { VeronaModule } from '@/lib/core/verona/metadata';
import { moduleOfMetadata } from '@/lib/core/verona/metadata';
import { METADATA_SCRIPT, METADATA_TAG } from './signs';

/**
 * Reads the module's metadata from its markup. This identifies an old module, or a module that sent its Ready message
 * before Sidecue started.
 */
export function moduleOfDocument(): VeronaModule | undefined {
  const fromScript = [...document.querySelectorAll(METADATA_SCRIPT)]
    .map(({ textContent }) => moduleOfMetadata(fieldsOf(parseJson(textContent ?? ''))))
    .find(({ apiVersion }) => apiVersion);
  const tag = document.querySelector<HTMLMetaElement>(METADATA_TAG);
  if (fromScript || !tag) return fromScript;
  const { version, apiVersion, notSupportedApiFeatures } = tag.dataset;
  return moduleOfMetadata({ type: 'player', name: tag.content, version, apiVersion, notSupportedApiFeatures });
}

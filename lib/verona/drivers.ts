/** Both drivers only listen. One stray message can end a test or wipe its answers. */
import type { ElementDriver, EmbedDriver } from '@/lib/players/driver';
import { keyOfPosition } from '@/lib/players/media-key';
import { fieldsOf, labelOf, parseJson } from '@/lib/untrusted';
import { moduleOfMetadata, type VeronaModule } from './metadata';
import { isVeronaType, METADATA_SCRIPT, METADATA_TAG } from './signs';
import { afterMessage, type VeronaState } from './state';

const SERVICE = 'Verona';

function moduleOfDocument(): VeronaModule | undefined {
  const described = [...document.querySelectorAll(METADATA_SCRIPT)]
    .map(({ textContent }) => moduleOfMetadata(fieldsOf(parseJson(textContent ?? '')), navigator.languages))
    .find(({ apiVersion }) => apiVersion);
  const tag = document.querySelector<HTMLMetaElement>(METADATA_TAG);
  if (described || !tag) return described;
  const { version, apiVersion } = tag.dataset;
  return { type: 'player', name: labelOf(tag.content), version: labelOf(version), apiVersion: labelOf(apiVersion) };
}

/** In the host, where the player's messages arrive. */
export const veronaEmbed: EmbedDriver = {
  service: SERVICE,
  matchesMessage: ({ type }) => isVeronaType(type) && type.startsWith('vop') && !type.endsWith('Command'),
  observesOnly: true,
  attach({ player }) {
    let state: VeronaState = {};
    return {
      receive(message) {
        state = afterMessage(state, message, navigator.languages);
        player.answered({});
        player.describe({ title: state.module?.name ?? '' });
        player.showVerona(state);
      },
    };
  },
};

/** In the player's frame, whose metadata names an old player, or one whose Ready came before Sidecue did. */
export const veronaModule: ElementDriver = {
  selector: 'html',
  accepts: () => moduleOfDocument()?.type === 'player',
  attach(player) {
    const module = moduleOfDocument();
    player.describe({ service: SERVICE, title: module?.name ?? '', mediaKey: keyOfPosition(player.element) });
    player.showVerona({ module });
    return undefined;
  },
};

import { faultOf } from '@/lib/core/util/failure';
import type { MediaContext } from './media-context';

/** Plays the described version in place of the original, for as long as the user wants that and there is one. */
export function followVersionChoice(context: MediaContext): void {
  const { player, settings, trackSet, state, isMain, isDescribedVersion, fault } = context;
  const wantedUrl = (): string | null => (settings.value.describedVersion ? trackSet.value.describedUrl : null);
  let currentUrl: string | null = null;

  const play = (url: string | null): void => {
    currentUrl = url;
    isDescribedVersion.value = url !== null;
    if (url !== null && fault.peek()?.code.startsWith('version')) fault.value = undefined;
    player.run('playVersion', url).catch((error) => {
      if (currentUrl !== url) return;
      currentUrl = null;
      isDescribedVersion.value = false;
      fault.value = faultOf(error);
    });
  };

  context.watch(
    // Null selects the original, and undefined postpones the choice.
    () => (state.value.ad || !isMain.value ? undefined : wantedUrl()),
    (url) => {
      if (url === undefined || url === currentUrl) return;
      if (player.can('playVersion')) play(url);
      else fault.value = { code: 'versionUnsupported', detail: '' };
    },
  );
}

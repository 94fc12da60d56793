import { faultOf } from '@/lib/core/util/failure';
import type { Stage } from './media-context';

/** Plays the described version in place of the original, for as long as the user wants that and there is one. */
export function followVersionChoice(stage: Stage): void {
  const { player, settings, programme, state, isMain, isDescribedVersion, fault } = stage;
  const wanted = (): string | null => (settings.value.describedVersion ? programme.value.describedAddress : null);
  let playing: string | null = null;

  const play = (address: string | null): void => {
    playing = address;
    isDescribedVersion.value = address !== null;
    if (address !== null && fault.peek()?.code.startsWith('version')) fault.value = undefined;
    player.run('playVersion', address).catch((error) => {
      if (playing !== address) return;
      playing = null;
      isDescribedVersion.value = false;
      fault.value = faultOf(error);
    });
  };

  stage.watch(
    () => (state.value.ad || !isMain.value ? undefined : wanted()),
    (address) => {
      if (address === undefined || address === playing) return;
      if (player.can('playVersion')) play(address);
      else fault.value = { code: 'versionUnsupported', detail: '' };
    },
  );
}

import { clamp } from '@/lib/core/util/numbers';
import { fieldsOf, numberOf } from '@/lib/core/util/untrusted';
import type { Commands } from '@/lib/protocol/player';

/** Returns the `look` command for a video with these spherical properties, or undefined for a flat video. */
export function lookCommand(properties: unknown, set: (properties: object) => void): Commands['look'] {
  const { yaw, pitch, fov } = fieldsOf(properties);
  if (numberOf(yaw) === undefined) return undefined;
  const view = { yaw: numberOf(yaw) ?? 0, pitch: numberOf(pitch) ?? 0, fov: numberOf(fov) ?? 100 };
  return (turn) => {
    // YouTube's yaw grows to the left.
    view.yaw = turn === 'ahead' ? 0 : (view.yaw - turn.right + 360) % 360;
    view.pitch = turn === 'ahead' ? 0 : clamp(view.pitch + turn.up, -90, 90);
    view.fov = turn === 'ahead' ? 100 : clamp(view.fov - turn.closer, 30, 120);
    set({ ...view });
  };
}

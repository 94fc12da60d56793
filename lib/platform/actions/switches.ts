/** The preferences that switch a player's features on and off, and the steps of the sign-language window. */

import { explain, type MessageKey, t } from '@/lib/platform/i18n/messages';
import type { TrackSet } from '@/lib/protocol/features';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import type { ActionTarget } from './action-target';

export const FEATURE_SWITCHES = [
  'captions',
  'descriptions',
  'describedVersion',
  'readAloud',
  'signLanguage',
  'pauseAfterCue',
] as const;

export type FeatureSwitch = (typeof FEATURE_SWITCHES)[number];

/** The part of the track set that each feature needs, and the message to show if the player lacks it. */
const NEEDS: Record<FeatureSwitch, [keyof TrackSet, MessageKey]> = {
  captions: ['captions', 'lacks.captions'],
  readAloud: ['captions', 'lacks.captions'],
  pauseAfterCue: ['captions', 'lacks.captions'],
  descriptions: ['descriptions', 'lacks.descriptions'],
  describedVersion: ['describedUrl', 'lacks.describedVersion'],
  signLanguage: ['sign', 'lacks.signLanguage'],
};

export function needsTracks(settings: Preferences): boolean {
  return settings.keepWatched || FEATURE_SWITCHES.some((name) => settings[name]);
}

/** Explains why a feature can do nothing with this track set. Returns undefined if it has what it needs. */
export function whyFeatureUnavailable(name: FeatureSwitch, trackSet: TrackSet): string | undefined {
  const [part, message] = NEEDS[name];
  if (trackSet[part]) return undefined;
  return part === 'captions' && trackSet.fault
    ? `${t('transcript.failedTitle')}: ${explain(trackSet.fault)}`
    : t(message);
}

/** Switches a feature on or off, and returns the phrase to announce. */
export async function toggle(name: FeatureSwitch, actionTarget: ActionTarget): Promise<string> {
  const isOn = !actionTarget.settings()[name];
  actionTarget.prefer(name, isOn);
  const lack = isOn ? whyFeatureUnavailable(name, await actionTarget.trackSet()) : undefined;
  // The feature may have been switched again while the track set was awaited.
  const phrase = t(actionTarget.settings()[name] ? 'said.on' : 'said.off', t(`action.${name}`));
  return lack ? `${phrase} ${lack}` : phrase;
}

type SignWindow = Preferences['signWindow'];

const SIGN_WIDTHS = [0.2, 0.3, 0.45, 0.6];

/** Moves the window to the next corner, clockwise. */
export function inNextCorner({ x, y, width }: SignWindow): SignWindow {
  return { x: 1 - Math.round(y), y: Math.round(x), width };
}

/** After the largest size comes the smallest. */
export function inNextSize(window: SignWindow): SignWindow {
  return { ...window, width: SIGN_WIDTHS.find((width) => width > window.width) ?? Math.min(...SIGN_WIDTHS) };
}

export function cornerName({ x, y }: SignWindow): string {
  return t(`corner.${y < 0.5 ? 'top' : 'bottom'}${x < 0.5 ? 'Left' : 'Right'}`);
}

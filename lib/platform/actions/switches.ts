import { explain, type MessageKey, t } from '@/lib/platform/i18n/messages';
import type { Programme } from '@/lib/protocol/features';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import type { Remote } from './action-target';

/** What each aid needs, and what to say where the player lacks it. */
const NEEDS: Record<AidSwitch, [keyof Programme, MessageKey]> = {
  captions: ['captions', 'lacks.captions'],
  readAloud: ['captions', 'lacks.captions'],
  pauseAfterCue: ['captions', 'lacks.captions'],
  descriptions: ['descriptions', 'lacks.descriptions'],
  describedVersion: ['describedAddress', 'lacks.describedVersion'],
  signLanguage: ['sign', 'lacks.signLanguage'],
};

const SIGN_WIDTHS = [0.2, 0.3, 0.45, 0.6];

/** Why an aid does nothing for this programme, or undefined if it has what it needs. */
export function lackOf(name: AidSwitch, programme: Programme): string | undefined {
  const [part, message] = NEEDS[name];
  if (programme[part]) return undefined;
  return part === 'captions' && programme.fault
    ? `${t('transcript.failedTitle')}: ${explain(programme.fault)}`
    : t(message);
}

export async function toggle(name: AidSwitch, remote: Remote): Promise<string> {
  const isOn = !remote.settings()[name];
  remote.prefer(name, isOn);
  const lack = isOn ? lackOf(name, await remote.programme()) : undefined;
  // It may have been switched again while the programme was awaited.
  const phrase = t(remote.settings()[name] ? 'said.on' : 'said.off', t(`action.${name}`));
  return lack ? `${phrase} ${lack}` : phrase;
}

type SignWindow = Preferences['signWindow'];

/** Clockwise. */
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

export const AID_SWITCHES = [
  'captions',
  'descriptions',
  'describedVersion',
  'readAloud',
  'signLanguage',
  'pauseAfterCue',
] as const;

export type AidSwitch = (typeof AID_SWITCHES)[number];

export function needsProgramme(settings: Preferences): boolean {
  return settings.keepWatched || AID_SWITCHES.some((name) => settings[name]);
}

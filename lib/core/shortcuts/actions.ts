import type { Modifiers } from './chords';

/** Everything that a shortcut can do, each with its usual key. */
const USUAL_KEYS = {
  playPause: 'P',
  back: 'ArrowLeft',
  forward: 'ArrowRight',
  previousCue: 'J',
  nextCue: 'K',
  repeatCue: 'R',
  pauseAfterCue: 'E',
  previousChapter: 'PageUp',
  nextChapter: 'PageDown',
  restart: 'Home',
  goLive: 'End',
  resume: 'G',
  tellTime: 'W',
  slower: 'S',
  faster: 'F',
  normalSpeed: 'N',
  quieter: 'ArrowDown',
  louder: 'ArrowUp',
  mute: 'M',
  captions: 'C',
  descriptions: 'D',
  describedVersion: 'V',
  readAloud: 'L',
  signLanguage: 'Y',
  signCorner: 'U',
  signSize: 'Z',
  fullScreen: 'X',
  pictureInPicture: '',
  loop: '',
  previousItem: '',
  nextItem: '',
  markIn: '1',
  markOut: '2',
  bookmark: 'B',
  search: 'Q',
  help: 'H',
};

export type Action = keyof typeof USUAL_KEYS;
export type ClipAction = 'markIn' | 'markOut' | 'bookmark';
type PanelAction = ClipAction | 'search';
/** The others act where the key was pressed. */
export type PlayerAction = Exclude<Action, PanelAction | 'help'>;

/** The preferences that say which keys do what. */
export interface Bindings {
  shortcutModifiers: Modifiers;
  /** By action, where the user has changed its key. Empty for no key. */
  shortcutKeys: Readonly<Record<string, string>>;
}

export const ACTIONS = Object.keys(USUAL_KEYS) as Action[];

/** These do nothing on a page, which keeps their keys. */
export function isPanelAction(action: Action): action is PanelAction {
  return ['markIn', 'markOut', 'bookmark', 'search'].includes(action);
}

/** These go on while their key is held. */
export const REPEATING: readonly Action[] = ['back', 'forward', 'previousCue', 'nextCue', 'quieter', 'louder'];

/** Empty where the action has no key. */
export function keyFor(action: Action, { shortcutKeys }: Bindings): string {
  return shortcutKeys[action] ?? USUAL_KEYS[action];
}

/** Of two actions with one key, the one that the user has given it to has it. */
export function actionFor(key: string, bindings: Bindings): Action | undefined {
  const bound = ACTIONS.filter((action) => key !== '' && keyFor(action, bindings) === key);
  return bound.find((action) => action in bindings.shortcutKeys) ?? bound[0];
}

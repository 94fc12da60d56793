import type { Modifiers } from './chords';

/** Every action that a shortcut can trigger, with its default key. An empty string means no key. */
const DEFAULT_KEYS = {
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

export type Action = keyof typeof DEFAULT_KEYS;
export type ClipAction = 'markIn' | 'markOut' | 'bookmark';
type PanelAction = ClipAction | 'search';
/** The actions that go to a player. Any other action is handled where its key was pressed. */
export type PlayerAction = Exclude<Action, PanelAction | 'help'>;

/** The preferences that say which keys do what. */
export interface Bindings {
  shortcutModifiers: Modifiers;
  /** The keys that the user has changed, by action. An empty string means no key. */
  shortcutKeys: Readonly<Record<string, string>>;
}

export const ACTIONS = Object.keys(DEFAULT_KEYS) as Action[];

/** Panel actions do nothing on a web page, so their keys are left to the page. */
export function isPanelAction(action: Action): action is PanelAction {
  return ['markIn', 'markOut', 'bookmark', 'search'].includes(action);
}

/** The actions that repeat while their key is held down. */
export const REPEATING: readonly Action[] = ['back', 'forward', 'previousCue', 'nextCue', 'quieter', 'louder'];

/** Returns an empty string if the action has no key. */
export function keyFor(action: Action, { shortcutKeys }: Bindings): string {
  return shortcutKeys[action] ?? DEFAULT_KEYS[action];
}

/** If two actions share a key, the user's own binding wins over a default. */
export function actionFor(key: string, bindings: Bindings): Action | undefined {
  const bound = ACTIONS.filter((action) => key !== '' && keyFor(action, bindings) === key);
  return bound.find((action) => action in bindings.shortcutKeys) ?? bound[0];
}

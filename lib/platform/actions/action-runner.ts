import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import { justAfter, SEEK_SLACK, timeAt } from '@/lib/core/timeline/clock';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { nextSpeed } from '@/lib/core/timeline/speeds';
import { type CueTrack, cueIndexOf } from '@/lib/core/tracks/cue-track';
import { Failure } from '@/lib/core/util/failure';
import { clamp } from '@/lib/core/util/numbers';
import { percentLabel, speedLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { ActionTarget } from './action-target';
import { Burst } from './burst';
import { clampToSeekable, seekableRangeOf } from './seekable-range';
import { cornerName, inNextCorner, inNextSize, toggle } from './switches';

const VOLUME_STEP = 0.1;

const inWords = (seconds: number): string => spokenTime(seconds, uiLanguage());

/** Carries out actions on one player. Each action returns the phrase that announces its outcome, or an empty string. */
export class ActionRunner {
  readonly #bursts = { time: new Burst(0.5), volume: new Burst(0.01), speed: new Burst(0) };

  readonly #actions: Record<PlayerAction, () => Promise<string> | string> = {
    playPause: () => this.#playPause(),
    back: () => this.#seek(this.#now() - this.actionTarget.settings().seekStep),
    forward: () => this.#seek(this.#now() + this.actionTarget.settings().seekStep),
    previousCue: async () => this.#stepCue(await this.#requireTrack('captions'), 'previousStart'),
    nextCue: async () => this.#stepCue(await this.#requireTrack('captions'), 'nextStart'),
    repeatCue: () => this.#repeatCue(),
    previousChapter: () => this.#stepChapter('previousStart'),
    nextChapter: () => this.#stepChapter('nextStart'),
    restart: () => this.#seek(0),
    goLive: () => this.#goLive(),
    resume: () => this.#resume(),
    tellTime: () => this.#tellTime(),
    slower: () => this.#stepSpeed(-1),
    faster: () => this.#stepSpeed(1),
    normalSpeed: () => this.#setSpeed(1),
    quieter: () => this.#stepVolume(-VOLUME_STEP),
    louder: () => this.#stepVolume(VOLUME_STEP),
    mute: () => this.#switch('setMuted', !this.actionTarget.state().muted, t('controls.mute')),
    loop: () => this.#switch('setLoop', !this.actionTarget.state().loop, t('extras.loop')),
    captions: () => toggle('captions', this.actionTarget),
    descriptions: () => toggle('descriptions', this.actionTarget),
    describedVersion: () => toggle('describedVersion', this.actionTarget),
    readAloud: () => toggle('readAloud', this.actionTarget),
    signLanguage: () => toggle('signLanguage', this.actionTarget),
    pauseAfterCue: () => toggle('pauseAfterCue', this.actionTarget),
    signCorner: () => cornerName(this.#placeSign(inNextCorner)),
    signSize: () => percentLabel(this.#placeSign(inNextSize).width),
    fullScreen: () => this.actionTarget.run('fullScreen', undefined).then(() => ''),
    pictureInPicture: () => this.actionTarget.run('pictureInPicture', undefined).then(() => ''),
    previousItem: () => this.#stepItem(-1),
    nextItem: () => this.#stepItem(1),
  };

  constructor(private readonly actionTarget: ActionTarget) {}

  async perform(action: PlayerAction): Promise<string> {
    return this.#actions[action]();
  }

  /** The position to step from, which allows for seeks that the player has not yet reported. */
  #now(): number {
    return this.#bursts.time.base(timeAt(this.actionTarget.state().clock, Date.now()));
  }

  async #playPause(): Promise<string> {
    const { paused } = this.actionTarget.state();
    await this.actionTarget.run(paused ? 'play' : 'pause', undefined);
    return t(paused ? 'said.playing' : 'said.paused');
  }

  async #seek(target: number): Promise<string> {
    const state = this.actionTarget.state();
    const time = clampToSeekable(target, state);
    await this.actionTarget.run('seek', this.#bursts.time.ask(time));
    return state.isLive ? t('controls.behindLive', inWords(seekableRangeOf(state).end - time)) : inWords(time);
  }

  async #requireTrack(name: 'captions' | 'chapters'): Promise<CueTrack> {
    const track = (await this.actionTarget.trackSet())[name];
    if (!track) throw name === 'chapters' ? new Failure('noChapters') : new Failure('needsTranscript');
    return track;
  }

  #stepCue(track: CueTrack, direction: 'previousStart' | 'nextStart'): Promise<string> | string {
    const start = cueIndexOf(track)[direction](this.#now() + SEEK_SLACK);
    if (start !== undefined) return this.#seek(justAfter(start));
    return t(direction === 'nextStart' ? 'said.noLater' : 'said.noEarlier');
  }

  async #stepChapter(direction: 'previousStart' | 'nextStart'): Promise<string> {
    const chapters = await this.#requireTrack('chapters');
    const start = cueIndexOf(chapters)[direction](this.#now() + SEEK_SLACK);
    const phrase = await this.#stepCue(chapters, direction);
    const title = chapters.cues.find((chapter) => chapter.start === start)?.text;
    return title ? t('said.chapter', title, phrase) : phrase;
  }

  /** Announces nothing, since the user wants to hear the cue. */
  async #repeatCue(): Promise<string> {
    const captions = await this.#requireTrack('captions');
    await this.#seek(justAfter(captions.cues[cueIndexOf(captions).lastStarted(this.#now() + SEEK_SLACK)]?.start ?? 0));
    await this.actionTarget.run('play', undefined);
    return '';
  }

  async #goLive(): Promise<string> {
    if (!this.actionTarget.state().isLive) throw new Failure('notLive');
    await this.#seek(Infinity);
    await this.actionTarget.run('play', undefined);
    return t('controls.live');
  }

  #resume(): Promise<string> {
    const time = this.actionTarget.resumeAt();
    if (time === undefined) throw new Failure('nothingToResume');
    return this.#seek(time);
  }

  #tellTime(): string {
    const state = this.actionTarget.state();
    const { end } = seekableRangeOf(state);
    if (state.isLive) return t('controls.behindLive', inWords(end - this.#now()));
    return end ? t('controls.position', inWords(this.#now()), inWords(end)) : inWords(this.#now());
  }

  #stepSpeed(direction: 1 | -1): Promise<string> {
    const { clock, rates } = this.actionTarget.state();
    return this.#setSpeed(nextSpeed(this.#bursts.speed.base(clock.rate), direction, rates));
  }

  async #setSpeed(speed: number): Promise<string> {
    await this.actionTarget.run('setRate', this.#bursts.speed.ask(speed));
    return t('said.value', t('controls.speed'), speedLabel(speed));
  }

  async #stepVolume(step: number): Promise<string> {
    const { volume, muted } = this.actionTarget.state();
    const level = Math.round(clamp(this.#bursts.volume.base(volume) + step, 0, 1) * 100) / 100;
    await this.actionTarget.run('setVolume', this.#bursts.volume.ask(level));
    if (muted && step > 0) await this.actionTarget.run('setMuted', false);
    return t('said.value', t('controls.volume'), percentLabel(level));
  }

  async #switch(command: 'setMuted' | 'setLoop', isOn: boolean, name: string): Promise<string> {
    await this.actionTarget.run(command, isOn);
    return t(isOn ? 'said.on' : 'said.off', name);
  }

  #placeSign(move: typeof inNextCorner): ReturnType<typeof inNextCorner> {
    const placed = move(this.actionTarget.settings().signWindow);
    this.actionTarget.prefer('signWindow', placed);
    return placed;
  }

  async #stepItem(step: number): Promise<string> {
    const { index = 0, titles = [] } = this.actionTarget.state().playlist ?? {};
    const wanted = index + step;
    if (!(wanted in titles)) throw new Failure('endOfPlaylist');
    await this.actionTarget.run('playItem', wanted);
    return titles[wanted] || t('playlist.untitled', wanted + 1, titles.length);
  }
}

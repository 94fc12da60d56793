import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { dependOn } from '@/lib/core/util/effects';
import { Failure } from '@/lib/core/util/failure';
import { delay } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { inspect } from '@/lib/core/verona/checks/inspect';
import { mergeParts } from '@/lib/core/verona/contents';
import { MAX_ENTRIES } from '@/lib/core/verona/journal';
import type { CommandValues } from '@/lib/protocol/player';
import type { Recording } from '@/lib/protocol/port-messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { isControlLocked, onControlChange, setControl } from '@/lib/storage/verona-control';

/** Reads are throttled, since a module may report twenty times a second. */
const READ_INTERVAL_MS = 150;
/** A host may reuse its session id, and a player's last report on the previous unit may come a second late. */
const SETTLING_TIME_MS = 1200;

/** The messages and contents of the chosen Verona module, and the user's permission to control it. */
export class VeronaSession {
  readonly isLocked = signal(false);
  /** Keyed by route id. */
  readonly #recordings = signal<ReadonlyMap<string, Recording>>(new Map());
  readonly #routes = computed(() => this.player.value?.routes.filter(({ verona }) => verona) ?? []);
  /** Taken from the frames rather than from storage, since the frames are what act on the permission. */
  readonly isControlled = computed(
    () => this.#routes.value.length > 0 && this.#routes.value.every(({ verona }) => verona?.isControlled),
  );
  /** The recordings are discarded when this changes. It and `#counts` are strings, to notify only on a real change. */
  readonly #key = computed(() => `${this.#routes.value.map(({ id }) => id)} ${this.isControlled.value}`);
  readonly #counts = computed(() => this.#routes.value.map(({ verona }) => verona?.count).join());
  readonly #apiVersion = computed(() => this.player.value?.verona?.module?.apiVersion ?? '');
  readonly #startAt = computed(() => this.player.value?.verona?.startAt);
  readonly #since = computed(() => this.player.value?.verona?.since ?? 0);
  readonly #sessionId = computed(() =>
    this.#startAt.value === undefined ? undefined : this.player.value?.verona?.sessionId,
  );
  #isReading = false;

  readonly messages = computed(() =>
    inspect(
      [...this.#recordings.value.values()].flatMap(({ entries }) => entries),
      this.#apiVersion.value,
    ),
  );
  readonly parts = computed(() =>
    mergeParts(
      [...this.#recordings.value.values()].flatMap(({ parts }) => parts),
      { since: this.#since.value, sessionId: this.#sessionId.value },
    ),
  );
  /** How many older messages have been dropped. */
  readonly dropped = computed(() =>
    [...this.#recordings.value.values()].reduce((sum, { entries }) => sum + (entries[0]?.number ?? 0), 0),
  );

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
  ) {
    onControlChange(() => void this.#readLock());
    effect(() => {
      dependOn(this.#key);
      this.#recordings.value = new Map();
      if (untracked(() => this.#routes.value.length > 0)) void this.#readLock();
    });
    effect(() => {
      dependOn(this.#key);
      if (this.#counts.value) untracked(() => void this.#read());
    });
  }

  async allowControl(isAllowed: boolean): Promise<void> {
    const tab = this.tab.value;
    if (tab) await setControl({ tabId: tab.tabId, url: tab.url.value, isPrivate: await tab.isPrivate }, isAllowed);
  }

  /** A stale session or a page that is not listed would make a player raise an error, which ends an exam. */
  async commandFor(target: string): Promise<CommandValues['showPage']> {
    const key = this.#key.value;
    const unitStart = this.#startAt.value;
    if (!this.isControlled.value) throw new Failure('observeOnly');
    await delay((unitStart ?? 0) + SETTLING_TIME_MS - Date.now());
    if (key !== this.#key.value || unitStart !== this.#startAt.value) throw new Failure('unitChanged');
    const { pages, sessionId, startAt } = this.player.value?.verona ?? {};
    if (!sessionId || !pages?.some(({ id, isUnnamed }) => id === target && !isUnnamed))
      throw new Failure('unitChanged');
    return { target, sessionId, startAt };
  }

  async #readLock(): Promise<void> {
    this.isLocked.value = await isControlLocked();
  }

  async #read(): Promise<void> {
    if (this.#isReading) return;
    this.#isReading = true;
    const key = this.#key.value;
    const counts = this.#counts.value;
    for (const { id, frameId } of this.#routes.value) {
      const known = this.#recordings.value.get(id)?.entries ?? [];
      const params = { playerId: id, firstEntry: (known.at(-1)?.number ?? -1) + 1 };
      const update = await this.tab.value?.request(frameId, 'readRecording', params).catch(swallow());
      if (!update || key !== this.#key.value) break;
      const entries = [...known, ...update.entries].slice(-MAX_ENTRIES);
      this.#recordings.value = new Map(this.#recordings.value).set(id, { ...update, entries });
    }
    setTimeout(() => {
      this.#isReading = false;
      if (key !== this.#key.value || counts !== this.#counts.value) void this.#read();
    }, READ_INTERVAL_MS);
  }
}

/**
 * A message shows only in the window that receives it. So the host's frame and the module's each keep one side of the
 * story, with the time of each fact, and `joinSides` tells the whole.
 */
import type { Fields } from '@/lib/core/util/untrusted';
import { eventsIn, MAX_EVENTS_PER_KIND, type VeronaEvent } from './events';
import { exactId, factsIn, type UnitFacts } from './facts';
import { type ModuleKind, moduleOfReady, type VeronaModule } from './metadata';
import { isReady, isStart, kindOfType } from './vocabulary';

/** In milliseconds. Two frames' clocks are read this far apart at most. */
export const CLOCK_SLACK = 6;

/** When something was told, and in which session. */
export interface Stamp {
  at: number;
  sessionId?: string;
}

export interface VeronaSide {
  kind?: ModuleKind;
  module?: VeronaModule;
  /** When the unit was started. Only the module's side sees that. */
  startAt?: number;
  /** How many Starts the module's side has seen. */
  starts?: number;
  /** The host's side has seen the Ready, and so the module's whole life. */
  isWhole?: boolean;
  facts: { [Name in keyof UnitFacts]?: { value: UnitFacts[Name] } & Stamp };
  events: VeronaEvent[];
  /** How many messages it has seen. */
  count: number;
  /** The user has allowed control on this site. */
  isControlled?: boolean;
}

export interface VeronaState extends Partial<UnitFacts>, Pick<VeronaSide, 'module' | 'startAt' | 'events'> {
  kind: ModuleKind;
  /** What was told before this time is of an earlier unit. */
  since: number;
}

export const BLANK_SIDE: VeronaSide = { facts: {}, events: [], count: 0 };

function latestOfEachKind(events: readonly VeronaEvent[]): VeronaEvent[] {
  const counts = new Map<string, number>();
  const isKept = ({ kind }: VeronaEvent): boolean =>
    (counts.set(kind, (counts.get(kind) ?? 0) + 1).get(kind) ?? 0) <= MAX_EVENTS_PER_KIND;
  return events.toReversed().filter(isKept).reverse();
}

export function afterMessage(side: VeronaSide, message: Fields, at: number): VeronaSide {
  const type = String(message.type);
  const common = { kind: side.kind ?? kindOfType(type), count: side.count + 1 };
  if (isReady(type))
    return { ...BLANK_SIDE, ...common, kind: kindOfType(type), module: moduleOfReady(message), isWhole: true };
  const before = isStart(type)
    ? { ...BLANK_SIDE, module: side.module, startAt: at, starts: (side.starts ?? 0) + 1 }
    : side;
  const told = factsIn(message);
  // A host sends only the settings that have changed. Once it has started a session, no other id counts.
  told.config &&= { ...before.facts.config?.value, ...told.config };
  if (side.startAt !== undefined && !isStart(type)) told.sessionId = undefined;
  const news = Object.entries(told).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, { value, at, sessionId: exactId(message.sessionId) }]],
  );
  return {
    ...before,
    ...common,
    facts: { ...before.facts, ...Object.fromEntries(news) },
    events: latestOfEachKind([...before.events, ...eventsIn(message, at)]),
  };
}

/** A player may report on the unit before for a moment after the next has started. */
export function isOfUnit({ since, sessionId }: Pick<VeronaState, 'since' | 'sessionId'>): (stamp: Stamp) => boolean {
  return (stamp) => stamp.at >= since && (!sessionId || (stamp.sessionId ?? sessionId) === sessionId);
}

/** The host's answer comes after what it answers, also within the slack of the clocks. */
function orderOf({ kind, at }: VeronaEvent): number {
  return kind === 'denial' || kind === 'widgetReturn' ? at + CLOCK_SLACK : at;
}

/** A Start with no new Ready begins another unit, so what the host heard before it is dropped. */
export function joinSides(sides: readonly VeronaSide[]): VeronaState {
  const started = sides.find(({ startAt }) => startAt !== undefined);
  // Clocks need comparing only where there may have been a unit before.
  const isOnlyUnit = !started || (started.starts === 1 && sides.some(({ isWhole }) => isWhole));
  const since = isOnlyUnit ? 0 : (started.startAt ?? 0) - CLOCK_SLACK;
  const isCurrent = isOfUnit({ since, sessionId: started?.facts.sessionId?.value });
  // What the host has set is where the module begins, so the module's own word comes after it.
  const facts = sides
    .toSorted((a, b) => Number(b === started) - Number(a === started))
    .flatMap((side) => Object.entries(side.facts).map(([name, fact]) => ({ name, ...fact })))
    .filter(isCurrent);
  const modules = sides.flatMap(({ module }) => module ?? []);
  const module = modules.find(({ name }) => name.length > 0) ?? modules[0];
  return {
    ...Object.fromEntries(facts.map(({ name, value }) => [name, value])),
    ...(started && { sessionId: started.facts.sessionId?.value }),
    kind: sides.find(({ kind }) => kind)?.kind ?? module?.kind ?? 'player',
    module,
    startAt: started?.startAt,
    since,
    events: sides.flatMap(({ events }) => events.filter(isCurrent)).sort((a, b) => orderOf(a) - orderOf(b)),
  };
}

/**
 * A message is visible only in the window that receives it. The host's frame and the module's frame therefore each
 * record one side of the conversation, with the time of each fact, and `joinSides` combines the two.
 */
import type { Fields } from '@/lib/core/util/untrusted';
import { eventsIn, MAX_EVENTS_PER_KIND, type VeronaEvent } from './events';
import { exactId, factsIn, type UnitFacts } from './facts';
import { type ModuleKind, moduleOfReady, type VeronaModule } from './metadata';
import { isReady, isStart, kindOfType } from './vocabulary';

/** In milliseconds. The most by which two frames' clocks may disagree. */
export const CLOCK_SLACK = 6;

/** When something was received, in epoch milliseconds, and in which session. */
export interface Stamp {
  at: number;
  sessionId?: string;
}

/** What one frame has learnt from the messages that it has received. */
export interface VeronaSide {
  kind?: ModuleKind;
  module?: VeronaModule;
  /** When the unit was started. Only the module's side receives the Start command. */
  startAt?: number;
  /** How many Start commands the module's side has received. */
  starts?: number;
  /** The host's side has received the Ready notification, and so has seen the module's whole life. */
  isWhole?: boolean;
  facts: { [Name in keyof UnitFacts]?: { value: UnitFacts[Name] } & Stamp };
  events: VeronaEvent[];
  /** How many messages this side has received. */
  count: number;
  /** The user has allowed control on this site. */
  isControlled?: boolean;
}

/** The current unit, as both sides together know it. */
export interface VeronaState extends Partial<UnitFacts>, Pick<VeronaSide, 'module' | 'startAt' | 'events'> {
  kind: ModuleKind;
  /** Anything received before this time belongs to an earlier unit. */
  since: number;
}

export const BLANK_SIDE: VeronaSide = { facts: {}, events: [], count: 0 };

function latestOfEachKind(events: readonly VeronaEvent[]): VeronaEvent[] {
  const counts = new Map<string, number>();
  const latest: VeronaEvent[] = [];
  for (const event of events.toReversed()) {
    const count = (counts.get(event.kind) ?? 0) + 1;
    counts.set(event.kind, count);
    if (count <= MAX_EVENTS_PER_KIND) latest.push(event);
  }
  return latest.reverse();
}

/** Returns the side updated with one more message. A Ready or a Start message discards what is known of the unit. */
export function afterMessage(side: VeronaSide, message: Fields, at: number): VeronaSide {
  const type = String(message.type);
  const common = { kind: side.kind ?? kindOfType(type), count: side.count + 1 };
  if (isReady(type))
    return { ...BLANK_SIDE, ...common, kind: kindOfType(type), module: moduleOfReady(message), isWhole: true };
  const before = isStart(type)
    ? { ...BLANK_SIDE, module: side.module, startAt: at, starts: (side.starts ?? 0) + 1 }
    : side;
  const reported = factsIn(message);
  // A host sends only the settings that have changed.
  if (reported.config) reported.config = { ...before.facts.config?.value, ...reported.config };
  // Once a session has started, only another Start command can change its id.
  if (side.startAt !== undefined && !isStart(type)) reported.sessionId = undefined;
  const stamped = Object.entries(reported).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, { value, at, sessionId: exactId(message.sessionId) }]],
  );
  return {
    ...before,
    ...common,
    facts: { ...before.facts, ...Object.fromEntries(stamped) },
    events: latestOfEachKind([...before.events, ...eventsIn(message, at)]),
  };
}

/** Tests whether a stamp belongs to a unit. A player may still report on the previous unit just after a Start. */
export function isOfUnit({ since, sessionId }: Pick<VeronaState, 'since' | 'sessionId'>): (stamp: Stamp) => boolean {
  return (stamp) => stamp.at >= since && (!sessionId || (stamp.sessionId ?? sessionId) === sessionId);
}

/** The host's response must sort after the request, even if the two frames' clocks disagree. */
function sortTimeOf({ kind, at }: VeronaEvent): number {
  return kind === 'denial' || kind === 'widgetReturn' ? at + CLOCK_SLACK : at;
}

/** A Start with no new Ready begins another unit, so whatever the host received before that Start is dropped. */
export function joinSides(sides: readonly VeronaSide[]): VeronaState {
  const started = sides.find(({ startAt }) => startAt !== undefined);
  // Times need comparing only if there may have been an earlier unit.
  const isOnlyUnit = !started || (started.starts === 1 && sides.some(({ isWhole }) => isWhole));
  const since = isOnlyUnit ? 0 : (started.startAt ?? 0) - CLOCK_SLACK;
  const isCurrent = isOfUnit({ since, sessionId: started?.facts.sessionId?.value });
  // The host's Start command sets only the initial state, so the module's own reports come later and override it.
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
    events: sides.flatMap(({ events }) => events.filter(isCurrent)).sort((a, b) => sortTimeOf(a) - sortTimeOf(b)),
  };
}

import { dig, type Fields, fieldsOf, parseJson } from '@/lib/core/util/untrusted';
import { exactId, idOf, pagesOf } from '../facts';
import type { JournalEntry } from '../journal';
import { OMITTED } from '../redact';
import { CLOCK_SLACK } from '../side';
import { isReady, isStart, ruleFor } from '../vocabulary';
import { deviation, type Finding, fault } from './finding';
import { checkShape } from './shapes';

export interface Inspected extends JournalEntry {
  message: Fields;
  findings: Finding[];
}

/** What earlier messages have established. A field is undefined if the message that sets it was not seen. */
interface Context {
  sessionId?: string;
  pageIds?: string[];
}

const parsed = new WeakMap<JournalEntry, Fields>();

function messageOf(entry: JournalEntry): Fields {
  const message = parsed.get(entry) ?? fieldsOf(parseJson(entry.json));
  parsed.set(entry, message);
  return message;
}

/**
 * The two directions are timed by different clocks, so a message and its prompt response may appear swapped. For
 * sorting, a message that causes a response is therefore moved earlier, and a response later.
 */
function sortTimeOf({ at, way, type }: JournalEntry): number {
  if (isReady(type)) return at - 2 * CLOCK_SLACK;
  if (way === 'toHost') return at;
  return /Denied|Return/.test(type) ? at + CLOCK_SLACK : at - CLOCK_SLACK;
}

/** Merges the two directions, and preserves the order within each. */
function inOrder(entries: readonly JournalEntry[]): JournalEntry[] {
  const latest = { toHost: -Infinity, toModule: -Infinity };
  const timed = entries.map((entry) => {
    latest[entry.way] = Math.max(latest[entry.way], sortTimeOf(entry));
    return { entry, sortTime: latest[entry.way] };
  });
  return timed.sort((a, b) => a.sortTime - b.sortTime).map(({ entry }) => entry);
}

function checkSession({ sessionId }: Fields, context: Context): Finding | false {
  if (sessionId === undefined || sessionId === '') return fault('missingSession');
  if (typeof sessionId !== 'string') return fault('wrongType', 'sessionId', typeof sessionId, 'string');
  if (context.sessionId === undefined || sessionId === context.sessionId) return false;
  return fault('wrongSession', sessionId, context.sessionId);
}

function checkPages(type: string, message: Fields, { pageIds }: Context): Finding | false {
  const isCommand = type === 'vopPageNavigationCommand';
  const page = idOf(isCommand ? message.target : dig(message.playerState, 'currentPage'));
  if (!page || !pageIds || pageIds.includes(page)) return false;
  if (isCommand) return fault('unlistedTarget', page);
  return pageIds.length === 0 ? deviation('noPagesYet') : fault('unlistedPage', page);
}

function contextAfter(context: Context, type: string, message: Fields): Context {
  if (isReady(type)) return {};
  if (isStart(type)) return { sessionId: exactId(message.sessionId) };
  const listed = dig(message.playerState, 'validPages');
  if (listed === undefined) return context;
  const isComplete = !Object.values(fieldsOf(listed)).includes(OMITTED);
  return { ...context, pageIds: isComplete ? pagesOf(listed)?.map(({ id }) => id) : undefined };
}

/** Puts the messages of both directions in order, and checks each against the API version that the module declares. */
export function inspect(entries: readonly JournalEntry[], apiVersion: string): Inspected[] {
  const version = Number.parseFloat(apiVersion);
  let context: Context = {};
  return inOrder(entries).map((entry) => {
    const { type, way } = entry;
    const message = messageOf(entry);
    const rule = ruleFor(type);
    if (!rule || rule.way !== way) return { ...entry, message, findings: [fault(rule ? 'wrongWay' : 'unknownType')] };
    context = contextAfter(context, type, message);
    const inContext = [!rule.isSessionless && checkSession(message, context), checkPages(type, message, context)];
    return {
      ...entry,
      message,
      findings: [...inContext.filter((finding) => finding !== false), ...checkShape(type, message, rule, version)],
    };
  });
}

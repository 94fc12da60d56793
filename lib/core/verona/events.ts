import { dig, type Fields, labelOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import { textOf } from './facts';

/** Something that happened in a unit, as opposed to the unit's state. */
export interface VeronaEvent {
  kind: 'request' | 'denial' | 'error' | 'log' | 'change' | 'widgetCall' | 'widgetReturn';
  /** Epoch milliseconds. */
  at: number;
  /** A target, a reason, a code, a key or a format, exactly as the message has it. */
  subject: string;
  detail: string;
}

export const MAX_EVENTS_PER_KIND = 100;

/** An event as it is read from a message, before its values are validated. */
type UncheckedEvent = [kind: VeronaEvent['kind'], subject: unknown, detail?: unknown];

const MAX_REASONS = 5;

/** A change records only the length of the content, never the content itself. */
const changed = (content: unknown, format: unknown): UncheckedEvent[] => [['change', format, stringOf(content).length]];

/** By message type. */
const READERS: Partial<Record<string, (message: Fields) => UncheckedEvent[]>> = {
  vopUnitNavigationRequestedNotification: ({ target, targetRelative }) => [
    ['request', labelOf(target ?? targetRelative).replace(/^#/, '')],
  ],
  vopNavigationDeniedNotification: ({ reason, reasons }) => [
    [
      'denial',
      listOf(reason ?? reasons)
        .slice(0, MAX_REASONS)
        .map(labelOf)
        .join(' '),
    ],
  ],
  vopRuntimeErrorNotification: ({ code, message }) => [['error', code, message]],
  vopWidgetCall: ({ widgetType }) => [['widgetCall', widgetType]],
  vopWidgetReturn: ({ callId }) => [['widgetReturn', callId]],
  vowReturnRequested: () => [['widgetReturn', '']],
  vosSchemeChangedNotification: ({ codingScheme, codingSchemeType }) => changed(codingScheme, codingSchemeType),
  voeDefinitionChangedNotification: ({ unitDefinition, unitDefinitionType }) =>
    changed(unitDefinition, unitDefinitionType),
  vowStateChangedNotification: ({ state }) => changed(state, ''),
};

export function eventsIn(message: Fields, at: number): VeronaEvent[] {
  const logged = listOf(message.log)
    .slice(-MAX_EVENTS_PER_KIND)
    .map((entry): UncheckedEvent => ['log', dig(entry, 'key'), dig(entry, 'content')]);
  return [...(READERS[String(message.type)]?.(message) ?? []), ...logged].map(([kind, subject, detail]) => ({
    kind,
    at,
    subject: textOf(subject),
    detail: textOf(detail),
  }));
}

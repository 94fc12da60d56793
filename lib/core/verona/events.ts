import { dig, type Fields, labelOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import { textOf } from './facts';

/** Something that took place in a unit, as against how the unit stands. */
export interface VeronaEvent {
  kind: 'request' | 'denial' | 'error' | 'log' | 'change' | 'widgetCall' | 'widgetReturn';
  /** Epoch milliseconds. */
  at: number;
  /** A target, a reason, a code, a key or a format, in the module's own words. */
  subject: string;
  detail: string;
}

export const MAX_EVENTS_PER_KIND = 100;

type Told = [kind: VeronaEvent['kind'], subject: unknown, detail?: unknown];

const changed = (content: unknown, format: unknown): Told[] => [['change', format, stringOf(content).length]];

const READERS: Partial<Record<string, (message: Fields) => Told[]>> = {
  vopUnitNavigationRequestedNotification: ({ target, targetRelative }) => [
    ['request', labelOf(target ?? targetRelative).replace(/^#/, '')],
  ],
  vopNavigationDeniedNotification: ({ reason, reasons }) => [
    [
      'denial',
      listOf(reason ?? reasons)
        .slice(0, 5)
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
    .map((entry): Told => ['log', dig(entry, 'key'), dig(entry, 'content')]);
  return [...(READERS[String(message.type)]?.(message) ?? []), ...logged].map(([kind, subject, detail]) => ({
    kind,
    at,
    subject: textOf(subject),
    detail: textOf(detail),
  }));
}

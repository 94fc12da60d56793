/**
 * The messages of the Verona interfaces, as their specifications define them.
 *
 * Verona is a standard for computer-based tests. A host page embeds a module (a player, an editor, a schemer or a
 * widget) in a frame, and the two talk by `postMessage`. The module sends Ready, and the host then sends Start with a
 * unit: one task of the test.
 */

import type { ModuleKind } from './metadata';

export type MessageDirection = 'toHost' | 'toModule';

/** A JavaScript type, `array`, `time` for a date-time, or a list of allowed strings. A `!` marks a required field. */
export type Shape = `${'string' | 'number' | 'boolean' | 'object' | 'array' | 'time'}${'' | '!'}` | readonly string[];

export interface MessageRule {
  way: MessageDirection;
  /** The message carries no session id. */
  isSessionless?: true;
  /** The API versions that have the message, from `since` up to but not including `before`. */
  since?: number;
  before?: number;
  /** The expected shape of each field, by its dotted path. */
  fields?: Record<string, Shape>;
}

export const UNIT_TARGETS = ['first', 'previous', 'next', 'last', 'end'] as const;

const PROGRESS = ['none', 'some', 'complete'];

const UNIT_STATE = {
  unitState: 'object',
  'unitState.dataParts': 'object',
  'unitState.presentationProgress': PROGRESS,
  'unitState.responseProgress': PROGRESS,
  'unitState.unitStateDataType': 'string',
} as const;

const CONFIG = {
  'playerConfig.unitNumber': 'number',
  'playerConfig.unitTitle': 'string',
  'playerConfig.unitId': 'string',
  'playerConfig.logPolicy': ['disabled', 'lean', 'rich', 'debug'],
  'playerConfig.pagingMode': ['separate', 'buttons', 'concat-scroll', 'concat-scroll-snap'],
  'playerConfig.printMode': ['off', 'on', 'on-with-ids'],
  'playerConfig.enabledNavigationTargets': 'array',
  'playerConfig.startPage': 'string',
} as const;

const STATE = {
  timeStamp: 'time!',
  ...UNIT_STATE,
  playerState: 'object',
  'playerState.currentPage': 'string',
  log: 'array',
} as const;
const FOCUS = { way: 'toHost', isSessionless: true, fields: { timeStamp: 'time!', hasFocus: 'boolean!' } } as const;
const READY = { way: 'toHost', isSessionless: true } as const;

const RULES: Record<string, MessageRule> = {
  vopReadyNotification: READY,
  vopStartCommand: {
    way: 'toModule',
    fields: {
      unitDefinition: 'string',
      unitDefinitionType: 'string',
      ...UNIT_STATE,
      playerConfig: 'object',
      ...CONFIG,
    },
  },
  vopStateChangedNotification: { way: 'toHost', fields: STATE },
  vopPageNavigationCommand: { way: 'toModule', fields: { target: 'string!' } },
  vopUnitNavigationRequestedNotification: { way: 'toHost' },
  vopNavigationDeniedNotification: { way: 'toModule', since: 3, fields: { reason: 'array' } },
  vopPlayerConfigChangedNotification: { way: 'toModule', since: 6, fields: { playerConfig: 'object!', ...CONFIG } },
  vopRuntimeErrorNotification: { way: 'toHost', since: 6, fields: { code: 'string!', message: 'string' } },
  vopWindowFocusChangedNotification: { ...FOCUS, since: 3 },
  vopWindowsFocusChangedNotification: { ...FOCUS, since: 2.1, before: 3 },
  vopWidgetCall: { way: 'toHost', since: 6.1, fields: { callId: 'string', widgetType: 'string', parameters: 'array' } },
  vopWidgetReturn: { way: 'toModule', since: 6.1, fields: { callId: 'string' } },
  vopGetStateRequest: { way: 'toModule', before: 5, fields: { stop: 'boolean!' } },
  vopGetStateResponse: { way: 'toHost', before: 3, fields: STATE },
  vopStopCommand: { way: 'toModule', before: 5 },
  vopContinueCommand: { way: 'toModule', before: 5 },

  vosReadyNotification: READY,
  vosStartCommand: { way: 'toModule', fields: { codingScheme: 'string', variables: 'array', schemerConfig: 'object' } },
  vosSchemeChangedNotification: {
    way: 'toHost',
    fields: { timeStamp: 'time!', codingScheme: 'string!', codingSchemeType: 'string!', dependenciesToCode: 'array' },
  },
  vosGetSchemeRequest: { way: 'toModule', before: 1 },

  voeReadyNotification: READY,
  voeStartCommand: { way: 'toModule', fields: { unitDefinition: 'string', editorConfig: 'object' } },
  voeDefinitionChangedNotification: {
    way: 'toHost',
    fields: { timeStamp: 'time!', unitDefinition: 'string!', unitDefinitionType: 'string!', variables: 'array' },
  },
  voeGetDefinitionRequest: { way: 'toModule', before: 4 },

  vowReadyNotification: READY,
  vowStartCommand: { way: 'toModule', fields: { widgetConfig: 'object' } },
  vowStateChangedNotification: { way: 'toHost', fields: { timeStamp: 'time!' } },
  vowReturnRequested: { way: 'toHost', fields: { timeStamp: 'time!' } },
};

const KIND_BY_PREFIX: Partial<Record<string, ModuleKind>> = {
  vop: 'player',
  voe: 'editor',
  vos: 'schemer',
  vow: 'widget',
};

export function ruleFor(type: string): MessageRule | undefined {
  return Object.hasOwn(RULES, type) ? RULES[type] : undefined;
}

export function kindOfType(type: string): ModuleKind | undefined {
  return KIND_BY_PREFIX[type.slice(0, 3)];
}

export const isReady = (type: string): boolean => /^vo[pesw]ReadyNotification$/.test(type);
export const isStart = (type: string): boolean => /^vo[pesw]StartCommand$/.test(type);
export const isFocusReport = (type: unknown): boolean =>
  typeof type === 'string' && /^vopWindows?FocusChangedNotification$/.test(type);

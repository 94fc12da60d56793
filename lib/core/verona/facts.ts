/** What a message says about its unit. That never includes answers, unit definitions or coding schemes. */

import { dig, type Fields, fieldsOf, labelOf, listOf, urlOf } from '@/lib/core/util/untrusted';
import { type Dependency, dependenciesOf } from './metadata';

type Progress = 'none' | 'some' | 'complete';

export interface VeronaPage {
  id: string;
  label: string;
  /** The id in the message was not a string that can be sent back unchanged. */
  isUnnamed?: true;
}

interface Variable {
  id: string;
  alias: string;
  type: string;
  page: string;
}

export interface UnitFacts {
  sessionId: string;
  /** The host's settings for the module, under the specification's names. */
  config: Record<string, string>;
  /** The navigation targets that the host has enabled, such as `next`. */
  targets: string[];
  /** The format of the definition or the scheme. */
  contentType: string;
  /** The format of the player's answers. */
  stateType: string;
  pages: VeronaPage[];
  currentPage: string;
  presentation: Progress;
  responses: Progress;
  variables: Variable[];
  dependencies: Dependency[];
}

const MAX_ITEMS = 500;
const MAX_ID_LENGTH = 300;

/** The settings that may be shown. Any other setting may be a secret of the host's. */
export const CONFIG_NAMES = [
  'unitNumber',
  'unitTitle',
  'unitId',
  'pagingMode',
  'startPage',
  'logPolicy',
  'printMode',
  'stateReportPolicy',
  'definitionReportPolicy',
  'role',
];

export function textOf(value: unknown): string {
  return labelOf(typeof value === 'number' || typeof value === 'boolean' ? String(value) : value);
}

/** An id as it came, or undefined if it is unusable. Ids are sent back, so they are never trimmed or converted. */
export function exactId(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' && value.length <= MAX_ID_LENGTH ? value : undefined;
}

/** The exact id if it is usable, and otherwise a form of it for display. */
export function idOf(value: unknown): string {
  return exactId(value) ?? textOf(value);
}

/** Reads `validPages`, which is a list of `{id, label}` from API 6 on, and a map from id to label before that. */
export function pagesOf(pages: unknown): VeronaPage[] | undefined {
  if (typeof pages !== 'object' || pages === null) return undefined;
  const pairs = Array.isArray(pages)
    ? listOf(pages)
        .slice(0, MAX_ITEMS)
        .map((page) => [dig(page, 'id'), dig(page, 'label')])
    : Object.entries(pages);
  return pairs
    .slice(0, MAX_ITEMS)
    .map(([id, label]) => ({ id: idOf(id), label: labelOf(label), ...(!exactId(id) && { isUnnamed: true as const }) }));
}

function progressOf(value: unknown): Progress | undefined {
  if (value === 'complete-and-valid') return 'complete';
  return value === 'none' || value === 'some' || value === 'complete' ? value : undefined;
}

function configOf(given: unknown): UnitFacts['config'] | undefined {
  if (given === undefined) return undefined;
  const fields = fieldsOf(given);
  // Only the origin is shown, because the rest of this URL holds an access token.
  const downloads = ['directDownloadUrl', urlOf(fields.directDownloadUrl)?.origin.concat('/…')];
  return Object.fromEntries(
    [...CONFIG_NAMES.map((name) => [name, textOf(fields[name])]), downloads].filter(([, text]) => text),
  );
}

function variablesOf(list: unknown): Variable[] | undefined {
  if (!Array.isArray(list)) return undefined;
  return listOf(list)
    .slice(0, MAX_ITEMS)
    .map(fieldsOf)
    .map(({ id, alias, type, page }) => ({
      id: textOf(id),
      alias: textOf(alias),
      type: textOf(type),
      page: textOf(page),
    }));
}

/** A fact that the message leaves out is undefined, which means that it has not changed. */
export function factsIn(message: Fields): Partial<UnitFacts> {
  const { playerState, unitState, playerConfig, dependenciesToCode, dependenciesToPlay, dependenciesToEdit } = message;
  const targets = dig(playerConfig, 'enabledNavigationTargets');
  const dependencies = [dependenciesToCode, dependenciesToPlay, dependenciesToEdit].filter(Array.isArray);
  return {
    sessionId: exactId(message.sessionId),
    config: configOf(playerConfig ?? message.schemerConfig ?? message.editorConfig ?? message.widgetConfig),
    targets: Array.isArray(targets) ? listOf(targets).slice(0, 10).map(labelOf) : undefined,
    contentType: labelOf(message.unitDefinitionType ?? message.codingSchemeType) || undefined,
    stateType: labelOf(dig(unitState, 'unitStateDataType')) || undefined,
    pages: pagesOf(dig(playerState, 'validPages')),
    currentPage: idOf(dig(playerState, 'currentPage')) || undefined,
    presentation: progressOf(dig(unitState, 'presentationProgress')),
    responses: progressOf(dig(unitState, 'responseProgress')),
    variables: variablesOf(message.variables),
    dependencies: dependencies.length > 0 ? dependenciesOf(...dependencies) : undefined,
  };
}

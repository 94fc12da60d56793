/**
 * Checks of a single message, apart from its context. Each returns a finding, or false if all is well.
 * `version` is NaN if the module declares none, and then no check that depends on the version applies.
 */

import { dig, type Fields, fieldsOf } from '@/lib/core/util/untrusted';
import { textOf } from '../facts';
import { isFocusReport, isReady, type MessageRule, type Shape, UNIT_TARGETS } from '../vocabulary';
import { deviation, type Finding, fault } from './finding';

const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value === null ? 'null' : typeof value;
}

function checkTime(path: string, value: unknown): Finding | false {
  if (/^\d{12,14}$/.test(textOf(value))) return deviation('epochTime');
  return !DATE_TIME.test(textOf(value)) && fault('badValue', path, textOf(value), 'date-time');
}

function checkField(path: string, shape: Shape, value: unknown): Finding | false {
  if (typeof shape !== 'string') {
    if (value === undefined || shape.includes(value as string)) return false;
    return fault('badValue', path, textOf(value) || typeOf(value), shape.join(', '));
  }
  const isRequired = shape.endsWith('!');
  const expected = shape.replace('!', '');
  if (value === undefined) return isRequired && fault('missingField', path);
  if (expected === 'time') return checkTime(path, value);
  return typeOf(value) !== expected && fault('wrongType', path, typeOf(value), expected);
}

function checkFields(
  type: string,
  message: Fields,
  { fields = {} }: MessageRule,
  version: number,
): (Finding | false)[] {
  return Object.entries(fields).map(([path, shape]) => {
    const value = dig(message, ...path.split('.'));
    if (path === 'timeStamp' && value === undefined && isFocusReport(type)) return deviation('untimedFocus');
    // This value of a progress field is valid only before API 3.
    if (value === 'complete-and-valid' && (version < 3 || Number.isNaN(version))) return false;
    return checkField(path, shape, value);
  });
}

function checkReady(
  type: string,
  { metadata, apiVersion, '@type': spreadType }: Fields,
  version: number,
): Finding | false {
  const metadataSince = { vop: 4, voe: 3 }[type.slice(0, 3)] ?? 0;
  if (typeOf(metadata) === 'object') return deviation('metadataObject');
  if (metadata !== undefined) return checkField('metadata', 'string', metadata);
  if (spreadType !== undefined) return deviation('metadataSpread');
  return version >= metadataSince ? fault('missingField', 'metadata') : checkField('apiVersion', 'string!', apiVersion);
}

function checkUnitRequest(message: Fields, version: number): Finding | false {
  const path = version < 3 || (Number.isNaN(version) && 'targetRelative' in message) ? 'targetRelative' : 'target';
  const target = message[path];
  if (target === undefined) return fault('missingField', path);
  return UNIT_TARGETS.some((known) => target === `#${known}`)
    ? deviation('hashedTarget')
    : checkField(path, UNIT_TARGETS, target);
}

function checkPlayerFields({ playerState, unitState, playerConfig }: Fields, version: number): (Finding | false)[] {
  const pages = dig(playerState, 'validPages');
  return [
    !Number.isNaN(version) && checkField('playerState.validPages', version >= 6 ? 'array' : 'object', pages),
    version < 5 && playerState !== undefined && dig(playerState, 'state') === undefined && deviation('noRunState'),
    Object.values(fieldsOf(dig(unitState, 'dataParts'))).some((part) => typeof part !== 'string') &&
      deviation('objectParts'),
    version >= 5 && dig(playerConfig, 'stateReportPolicy') !== undefined && deviation('reportPolicy'),
  ];
}

function checkVersion(type: string, { since = 0, before = Infinity }: MessageRule, version: number): Finding | false {
  const isOutOfRange = version < since || version >= before;
  if (!isOutOfRange) return false;
  if (type === 'vopPlayerConfigChangedNotification') return deviation('earlyConfigChange');
  return type === 'vopWindowFocusChangedNotification'
    ? deviation('laterSpelling')
    : fault('notInVersion', String(version));
}

export function checkShape(type: string, message: Fields, rule: MessageRule, version: number): Finding[] {
  return [
    checkVersion(type, rule, version),
    ...checkFields(type, message, rule, version),
    isReady(type) && checkReady(type, message, version),
    type === 'vopUnitNavigationRequestedNotification' && checkUnitRequest(message, version),
    ...(type.startsWith('vop') ? checkPlayerFields(message, version) : []),
  ].filter((finding) => finding !== false);
}

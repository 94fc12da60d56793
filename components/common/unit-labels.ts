import { clamp } from '@/lib/core/util/numbers';
import { percentLabel, uiLanguage } from '@/lib/platform/i18n/messages';

const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

export function byteLabel(bytes: number): string {
  const power = clamp(Math.floor(Math.log10(bytes) / 3), 1, UNITS.length);
  const amount = Math.ceil((bytes / 1000 ** power) * 10) / 10;
  return amount.toLocaleString(uiLanguage(), { style: 'unit', unit: UNITS[power - 1] });
}

/** For a value from 0 to 100, where `percentLabel` takes one from 0 to 1. */
export function wholePercentLabel(percent: number): string {
  return percentLabel(percent / 100);
}

/** `unit` is one that `Intl.NumberFormat` knows, such as `second` or `day`. */
export function unitLabel(value: number, unit: string): string {
  return value.toLocaleString(uiLanguage(), { style: 'unit', unit, unitDisplay: 'long' });
}

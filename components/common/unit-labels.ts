import { clamp } from '@/lib/core/util/numbers';
import { percentLabel, uiLanguage } from '@/lib/platform/i18n/messages';

const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

export function byteLabel(bytes: number): string {
  const power = clamp(Math.floor(Math.log10(bytes) / 3), 1, UNITS.length);
  const amount = Math.ceil((bytes / 1000 ** power) * 10) / 10;
  return amount.toLocaleString(uiLanguage(), { style: 'unit', unit: UNITS[power - 1] });
}

export const ofHundred = (percent: number): string => percentLabel(percent / 100);

export const inUnit = (value: number, unit: string): string =>
  value.toLocaleString(uiLanguage(), { style: 'unit', unit, unitDisplay: 'long' });

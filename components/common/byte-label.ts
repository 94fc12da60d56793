import { uiLanguage } from '@/lib/platform/i18n/messages';

const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

export function byteLabel(bytes: number): string {
  const power = Math.max(1, Math.min(UNITS.length, Math.floor(Math.log10(bytes) / 3)));
  const amount = Math.ceil((bytes / 1000 ** power) * 10) / 10;
  return amount.toLocaleString(uiLanguage(), { style: 'unit', unit: UNITS[power - 1] });
}

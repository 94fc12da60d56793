import { t, uiLanguage } from '@/lib/i18n';

export const USUAL_SPEEDS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

export function speedLabel(speed: number): string {
  return t('controls.speedValue', speed.toLocaleString(uiLanguage(), { maximumFractionDigits: 2 }));
}

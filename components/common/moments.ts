import { uiLanguage } from '@/lib/platform/i18n/messages';

const OPTIONS = {
  time: { timeStyle: 'medium' },
  day: { day: 'numeric', month: 'short' },
  exact: { hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3, hourCycle: 'h23' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats a time given in epoch milliseconds. */
export function momentLabel(time: number, style: keyof typeof OPTIONS = 'time'): string {
  const key = `${uiLanguage()} ${style}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(uiLanguage(), OPTIONS[style]);
  formats.set(key, format);
  return format.format(time);
}

/** The time of day, with the date in front unless the date is today. */
export function datedMomentLabel(time: number): string {
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return isToday ? momentLabel(time) : `${momentLabel(time, 'day')}, ${momentLabel(time)}`;
}

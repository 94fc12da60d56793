import { uiLanguage } from '@/lib/platform/i18n/messages';

const OPTIONS = {
  time: { timeStyle: 'medium' },
  day: { day: 'numeric', month: 'short' },
  exact: { hour: '2-digit', minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3, hourCycle: 'h23' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const formats = new Map<string, Intl.DateTimeFormat>();

export function moment(time: number, style: keyof typeof OPTIONS = 'time'): string {
  const key = `${uiLanguage()} ${style}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(uiLanguage(), OPTIONS[style]);
  formats.set(key, format);
  return format.format(time);
}

/** With the day, unless that is today. */
export function datedMoment(time: number): string {
  const isToday = new Date(time).toDateString() === new Date().toDateString();
  return isToday ? moment(time) : `${moment(time, 'day')}, ${moment(time)}`;
}

function split(seconds: number): { hour: number; minute: number; second: number } {
  const whole = Math.max(0, Math.floor(seconds));
  return { hour: Math.floor(whole / 3600), minute: Math.floor(whole / 60) % 60, second: whole % 60 };
}

/** `1:23` or `1:02:03`. */
export function clockTime(seconds: number): string {
  const { hour, minute, second } = split(seconds);
  const pad = (value: number): string => String(value).padStart(2, '0');
  return hour ? `${hour}:${pad(minute)}:${pad(second)}` : `${minute}:${pad(second)}`;
}

/** `1:23.500`, for a field in which the user can edit the time. */
export function exactTime(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  return `${clockTime(milliseconds / 1000)}.${String(milliseconds % 1000).padStart(3, '0')}`;
}

/** A formatter and the phrases that it has made, by language and unit. */
const unitFormats = new Map<string, { format: Intl.NumberFormat; phrases: string[] }>();

function inWords(value: number, unit: string, language: string): string {
  const key = `${language} ${unit}`;
  const cached = unitFormats.get(key) ?? {
    format: new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' }),
    phrases: [],
  };
  unitFormats.set(key, cached);
  cached.phrases[value] ??= cached.format.format(value);
  return cached.phrases[value];
}

/** `1 minute 23 seconds`, for screen readers, which read `1:23` as a time of day. */
export function spokenTime(seconds: number, language: string): string {
  const parts = Object.entries(split(seconds)).filter(([, value]) => value > 0);
  return parts.map(([unit, value]) => inWords(value, unit, language)).join(' ') || inWords(0, 'second', language);
}

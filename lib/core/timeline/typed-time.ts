const NUMBER = String.raw`\d+(?:\.\d+)?`;
const WITH_COLONS = new RegExp(String.raw`^(?:(?:(\d+):)?(\d+):)?(${NUMBER})$`);
const WITH_UNITS = new RegExp(`^(?=.)(?:(${NUMBER})h)?(?:(${NUMBER})m)?(?:(${NUMBER})s)?$`);

/** Seconds from `72`, `1:12`, `1:12,5` or `1m12s`. Undefined for anything else. */
export function parseTypedTime(typed: string): number | undefined {
  const text = typed.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(',', '.');
  const colons = WITH_COLONS.exec(text);
  const [, hours, minutes, seconds] = colons ?? WITH_UNITS.exec(text) ?? [];
  if (!(hours ?? minutes ?? seconds)) return undefined;
  if (colons && ((minutes && Number(seconds) >= 60) || (hours && Number(minutes) >= 60))) return undefined;
  return Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds ?? 0);
}

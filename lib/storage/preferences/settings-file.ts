import { Failure } from '@/lib/core/util/failure';
import { fieldsOf, labelOf, parseJson } from '@/lib/core/util/untrusted';
import { DEFAULTS, isValueOf, PREFERENCE_KEYS, type PreferenceKey, type Preferences } from './declarations';

const FORMAT = 'sidecue-settings';
const VERSION = 1;
const LARGEST_FILE = 1_000_000;

/** Leave to control Verona modules is given on one device, and no file carries it to another. */
type Portable = Omit<Preferences, 'veronaControl'>;

function portable({ veronaControl: _, ...settings }: Preferences): Portable {
  return settings;
}

export function writeSettingsFile(preferences: Preferences): string {
  const settings = portable(preferences);
  return `${JSON.stringify({ format: FORMAT, version: VERSION, settings }, null, 2)}\n`;
}

/** All of the settings, with the defaults for those that the file lacks, or a failure that names its first fault. */
export async function readSettingsFile(file: Blob): Promise<Portable> {
  if (file.size > LARGEST_FILE) throw new Failure('notSettings');
  const text = await file.text().catch(() => Promise.reject(new Failure('unreadableFile')));
  if (!text.trim()) throw new Failure('empty');
  const content = parseJson(text);
  if (content === undefined) throw new Failure('notJson');
  const { format, version, settings } = fieldsOf(content);
  const isTable = typeof settings === 'object' && settings !== null && !Array.isArray(settings);
  if (format === FORMAT && typeof version === 'number' && version > VERSION) throw new Failure('newerSettings');
  if (format !== FORMAT || version !== VERSION || !isTable) throw new Failure('notSettings');
  for (const [key, value] of Object.entries(settings)) {
    if (!PREFERENCE_KEYS.includes(key as PreferenceKey)) throw new Failure('unknownSetting', labelOf(key));
    if (!isValueOf(key as PreferenceKey, value))
      throw new Failure('badSetting', labelOf(`${key}: ${JSON.stringify(value)}`));
  }
  return portable({ ...DEFAULTS, ...settings });
}

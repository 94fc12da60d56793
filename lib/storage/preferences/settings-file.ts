import { Failure, failWith } from '@/lib/core/util/failure';
import { toJsonFile } from '@/lib/core/util/json';
import { fieldsOf, labelOf, parseJson } from '@/lib/core/util/untrusted';
import { DEFAULTS, isValueOf, PREFERENCE_KEYS, type PreferenceKey, type Preferences } from './declarations';

const FORMAT = 'sidecue-settings';
const VERSION = 1;
const MAX_FILE_BYTES = 1_000_000;

/** Permission to control Verona modules and the debug log are for one device, and no file carries them to another. */
type Portable = Omit<Preferences, 'veronaControl' | 'debugLog'>;

function portable({ veronaControl: _, debugLog: __, ...settings }: Preferences): Portable {
  return settings;
}

export function writeSettingsFile(preferences: Preferences): string {
  const settings = portable(preferences);
  return toJsonFile({ format: FORMAT, version: VERSION, settings });
}

/** Returns all settings, with defaults for those that the file lacks. Throws a failure that names the first problem. */
export async function readSettingsFile(file: Blob): Promise<Portable> {
  if (file.size > MAX_FILE_BYTES) throw new Failure('notSettings');
  const text = await file.text().catch(failWith('unreadableFile'));
  if (!text.trim()) throw new Failure('empty');
  const content = parseJson(text);
  if (content === undefined) throw new Failure('notJson');
  const { format, version, settings } = fieldsOf(content);
  const isObject = typeof settings === 'object' && settings !== null && !Array.isArray(settings);
  if (format === FORMAT && typeof version === 'number' && version > VERSION) throw new Failure('newerSettings');
  if (format !== FORMAT || version !== VERSION || !isObject) throw new Failure('notSettings');
  for (const [key, value] of Object.entries(settings)) {
    if (!PREFERENCE_KEYS.includes(key as PreferenceKey)) throw new Failure('unknownSetting', labelOf(key));
    if (!isValueOf(key as PreferenceKey, value))
      throw new Failure('badSetting', labelOf(`${key}: ${JSON.stringify(value)}`));
  }
  return portable({ ...DEFAULTS, ...settings });
}

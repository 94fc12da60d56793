import { effect } from '@preact/signals-core';
import { setDebugLog } from '@/lib/core/util/log';
import { loadPreferences, preferences } from '@/lib/storage/preferences/live';

let isFollowing = false;

/** Keeps the debug log in step with its setting. A development build always logs. */
export function followDebugSetting(): void {
  if (isFollowing) return;
  isFollowing = true;
  void loadPreferences();
  effect(() => setDebugLog(import.meta.env.MODE === 'development' || preferences.value.debugLog));
}

import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { openServerSettings } from '../common/ServerDestination';

const COMMANDS = [
  'git clone https://github.com/ggml-org/whisper.cpp',
  'cd whisper.cpp',
  'sh models/download-ggml-model.sh base',
  'cmake -B build',
  'cmake --build build -j --config Release',
  'build/bin/whisper-server -m models/ggml-base.bin',
];

/** Explains how to set up a speech recogniser, for a user who has none yet. */
export function Guide(): VNode {
  return (
    <>
      <p>{t('guide.intro')}</p>
      <h3>{t('guide.localTitle')}</h3>
      <p>{t('guide.local', 'localhost:8080')}</p>
      <textarea
        readOnly
        rows={COMMANDS.length}
        wrap="off"
        dir="ltr"
        aria-label={t('guide.commands')}
        value={COMMANDS.join('\n')}
      />
      <h3>{t('guide.hostedTitle')}</h3>
      <p>{t('guide.hosted')}</p>
      <div class="button-row">
        <button type="button" class="button primary" onClick={openServerSettings}>
          {t('guide.settings')}
        </button>
      </div>
    </>
  );
}

import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { percentLabel, speedLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { listVoices, speak } from '@/lib/platform/text-to-speech/speak';
import { utteranceOf, type Voice } from '@/lib/platform/text-to-speech/voices';
import { preferences } from '@/lib/storage/preferences/live';
import { ChoiceField } from '../../common/Choice';
import { DescriptionChoices } from '../../common/PreferenceFields';
import { SwitchField } from '../../common/Switch';
import { wholePercentLabel } from '../../common/unit-labels';
import { useOutcome } from '../../common/use-outcome';

export function Descriptions(): VNode {
  return (
    <>
      <SwitchField name="descriptions" label={t('action.descriptions')} />
      <DescriptionChoices />
      <SwitchField
        name="describedVersion"
        label={t('action.describedVersion')}
        hint={t('settings.describedVersionHint')}
      />
      <SwitchField name="speakOverVersion" />
      <SwitchField name="signLanguage" label={t('action.signLanguage')} hint={t('settings.signLanguageHint')} />
    </>
  );
}

function useVoices(): Voice[] | undefined {
  const [voices, setVoices] = useState<Voice[]>();
  useEffect(() => {
    const read = (): void => void listVoices().then(setVoices);
    read();
    window.speechSynthesis?.addEventListener('voiceschanged', read);
    return () => window.speechSynthesis?.removeEventListener('voiceschanged', read);
  }, []);
  return voices;
}

export function Speech(): VNode {
  const voices = useVoices();
  const [attempt, outcome] = useOutcome();
  const sampleLifetime = useRef(new AbortController());
  const voiceNamed = (name: string): Voice | undefined => voices?.find((voice) => voice.name === name);
  const labelOf = (name: string): string => {
    if (!name) return t('settings.fittingVoice');
    return voiceNamed(name)?.localService === false ? t('settings.onlineVoice', name) : name;
  };
  const tryVoice = (): Promise<void> => {
    sampleLifetime.current.abort();
    sampleLifetime.current = new AbortController();
    const language = voiceNamed(preferences.value.voice)?.lang ?? uiLanguage();
    return speak(utteranceOf(t('settings.voiceSample'), language, preferences.value), sampleLifetime.current.signal);
  };
  return (
    <>
      <SwitchField name="readAloud" label={t('action.readAloud')} />
      <ChoiceField name="voice" choices={['', ...(voices ?? []).map(({ name }) => name)]} labelOf={labelOf} />
      {voices?.length === 0 && <p class="hint">{t('failure.noVoice')}</p>}
      <ChoiceField name="voiceRate" choices={[0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4]} labelOf={speedLabel} />
      <ChoiceField name="voicePitch" choices={[0.5, 0.75, 1, 1.25, 1.5, 2]} labelOf={percentLabel} />
      <ChoiceField name="voiceVolume" choices={[20, 40, 60, 80, 100]} labelOf={wholePercentLabel} />
      <ChoiceField name="duckTo" choices={[0, 10, 20, 30, 50, 75, 100]} labelOf={wholePercentLabel} />
      <div>
        <button type="button" class="button" onClick={() => attempt(tryVoice)}>
          {t('settings.tryVoice')}
        </button>
        {outcome}
      </div>
    </>
  );
}

import type { VNode } from 'preact';
import type { Generation } from '@/lib/pages/panel/generation';
import { explain, t } from '@/lib/platform/i18n/messages';

/** Lists the jobs of media other than the chosen one, so that audio is never sent without the user seeing it. */
export function OtherJobs({ generation }: { generation: Generation }): VNode {
  return (
    <>
      {generation.elsewhere.value.map(({ mediaKey, title, step }) => (
        <div key={mediaKey} class="notice">
          <p>
            <b>{t(`generateStep.${step.name}`)}</b> <bdi>{title}</bdi>
            {'fault' in step && <span class="field-error"> {explain(step.fault)}</span>}
          </p>
          <button type="button" class="button" onClick={() => generation.close(mediaKey)}>
            {t(step.name === 'running' ? 'clips.cancel' : 'keys.close')}
          </button>
        </div>
      ))}
    </>
  );
}

import { CircleStop, SkipBack, SkipForward, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { swallow } from '@/lib/core/util/log';
import type { RunView } from '@/lib/pages/panel/clips/run-view';
import { explain, t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';

/** Shows the clip that is playing. The bar stays while the panel follows the run from page to page. */
export function RunBar({ runs }: { runs: RunView }): VNode {
  const run = runs.run.value;
  const stop = runs.stop.value;
  const isList = (run?.stops.length ?? 0) > 1;
  const send = (request: Promise<void>): void => void request.catch(swallow());
  const position = isList ? t('run.place', (run?.index ?? 0) + 1, run?.stops.length ?? 0) : undefined;
  const statusTexts = { finding: t('run.finding'), playing: undefined, blocked: t('run.blocked'), over: undefined };
  return (
    <div class="run-bar">
      <div role="alert">
        {run && run.skipped.length > 0 && (
          <div class="notice failure">
            <ul>
              {run.skipped.map(({ id, name, fault }) => (
                <li key={id}>{t(isList ? 'run.skipped' : 'run.failed', name, explain(fault))}</li>
              ))}
            </ul>
            {!stop && <IconButton label={t('transcript.dismiss')} icon={X} onClick={() => send(runs.end())} />}
          </div>
        )}
      </div>
      <div role="status" class="visually-hidden">
        {run?.status === 'blocked' ? statusTexts.blocked : stop && position && t('said.value', position, stop.name)}
      </div>
      {run && stop && (
        <section class="run" aria-label={t('run.label')}>
          <p>
            <bdi>{stop.name}</bdi>
            <span class="hint">{[position, statusTexts[run.status]].filter(Boolean).join(' · ')}</span>
          </p>
          <div dir="ltr">
            {isList && <IconButton label={t('run.previous')} icon={SkipBack} onClick={() => send(runs.step(-1))} />}
            {isList && <IconButton label={t('run.next')} icon={SkipForward} onClick={() => send(runs.step(1))} />}
            <IconButton label={t('run.stop')} icon={CircleStop} onClick={() => send(runs.end())} />
          </div>
        </section>
      )}
    </div>
  );
}

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Inspected } from '@/lib/core/verona/checks/inspect';
import type { VeronaState } from '@/lib/core/verona/side';
import { explainFinding, messagesAsJson } from '@/lib/pages/panel/verona-report';
import type { VeronaSession } from '@/lib/pages/panel/verona-session';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { Choice } from '../common/Choice';
import { download } from '../common/download';
import { Fold } from '../common/Fold';
import { momentLabel } from '../common/moments';
import { useShowMore } from '../common/use-show-more';

const PAGE_SIZE = 50;

const hasFinding =
  (level: 'fault' | 'deviation') =>
  ({ findings }: Inspected) =>
    findings.some((finding) => finding.level === level);

const FILTERS = {
  all: () => true,
  faults: hasFinding('fault'),
  deviations: hasFinding('deviation'),
  toHost: ({ way }: Inspected) => way === 'toHost',
  toModule: ({ way }: Inspected) => way === 'toModule',
};

type Filter = keyof typeof FILTERS;

interface Props {
  session: VeronaSession;
  state: VeronaState;
}

function Message({ entry }: { entry: Inspected }): VNode {
  const { type, at, way, isOurs, size, message, findings } = entry;
  const details = [
    momentLabel(at, 'exact'),
    t(isOurs ? 'inspector.ours' : `inspector.${way}`),
    t('inspector.size', size.toLocaleString(uiLanguage())),
  ];
  const heading = (
    <>
      <code>{type}</code>
      <span class="hint">{details.join(' · ')}</span>
    </>
  );
  return (
    <li>
      <Fold title={heading}>
        <pre dir="ltr">{JSON.stringify(message, null, 2)}</pre>
      </Fold>
      {findings.map((finding) => (
        <p key={finding.code + finding.values} class={finding.level}>
          <b>{t(`inspector.${finding.level}`)}</b> {explainFinding(finding)}
        </p>
      ))}
    </li>
  );
}

function Messages({ session, state }: Props): VNode {
  const [filter, setFilter] = useState<Filter>('all');
  const [query, setQuery] = useState('');
  const all = session.messages.value;
  const searchText = query.trim().toLowerCase();
  const matching = all.filter((entry) => FILTERS[filter](entry) && entry.json.toLowerCase().includes(searchText));
  const [shown, more] = useShowMore(matching.toReversed(), PAGE_SIZE);
  return (
    <>
      <Choice<Filter>
        label={t('inspector.show')}
        value={filter}
        choices={Object.keys(FILTERS) as Filter[]}
        labelOf={(name) => t(`inspector.${name}`)}
        onChange={setFilter}
      />
      <input
        type="search"
        aria-label={t('inspector.filter')}
        placeholder={t('inspector.filter')}
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
      <p class="hint">
        {t('inspector.count', matching.length, all.length)}{' '}
        {session.dropped.value > 0 && t('inspector.dropped', session.dropped.value)}{' '}
        {!session.isControlled.value && t('inspector.hidden')}
      </p>
      <div class="button-row">
        <button
          type="button"
          class="button"
          onClick={() => download('verona-messages.json', 'application/json', messagesAsJson(matching, state))}
        >
          {t('inspector.export')}
        </button>
      </div>
      <ol class="messages" aria-label={t('inspector.title')}>
        {shown.map((entry) => (
          <Message key={`${entry.way} ${entry.number}`} entry={entry} />
        ))}
      </ol>
      {more}
    </>
  );
}

export function Inspector({ session, state }: Props): VNode {
  const faultCount = session.messages.value.filter(FILTERS.faults).length;
  const title = (
    <>
      {t('inspector.title')} {faultCount > 0 && <span class="fault">{t('inspector.faultCount', faultCount)}</span>}
    </>
  );
  return (
    <Fold title={title}>
      <Messages session={session} state={state} />
    </Fold>
  );
}

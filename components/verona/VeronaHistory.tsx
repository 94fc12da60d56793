import type { VNode } from 'preact';
import type { VeronaEvent } from '@/lib/core/verona/events';
import type { VeronaState } from '@/lib/core/verona/side';
import { type MessageKey, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { DataTable } from '../common/DataTable';
import { Fold } from '../common/Fold';
import { momentLabel } from '../common/moments';

/** Translates a term of the Verona API. A term with no translation is returned as it is. */
function translateTerm(word: string): string {
  return (/^[a-z]+$/i.test(word) && t(`term.${word}` as MessageKey)) || word;
}

const listTerms = (words: readonly string[]): string =>
  new Intl.ListFormat(uiLanguage()).format(words.map(translateTerm));

function describe({ kind, subject, detail }: VeronaEvent): string {
  if (kind === 'denial')
    return t('happening.denial', listTerms(subject.split(' ').filter(Boolean)) || t('happening.noReason'));
  if (kind === 'request') return t('happening.request', translateTerm(subject));
  if (kind === 'change')
    return [t('happening.change', Number(detail).toLocaleString(uiLanguage())), subject].filter(Boolean).join(' · ');
  if (kind === 'error' || kind === 'log') return [subject, detail].filter(Boolean).join(': ');
  return t(`happening.${kind}`, subject);
}

/** The newest event comes first. */
const eventsOfKinds = ({ events }: VeronaState, ...kinds: VeronaEvent['kind'][]): VeronaEvent[] =>
  events.filter(({ kind }) => kinds.includes(kind)).reverse();

function EventTable({ label, items }: { label: string; items: readonly VeronaEvent[] }): VNode | null {
  if (items.length === 0) return null;
  return (
    <DataTable
      label={label}
      headings={[t('focus.time'), t('focus.event')]}
      items={items}
      cellsOf={(item) => [momentLabel(item.at), describe(item)]}
    />
  );
}

export function Errors({ state }: { state: VeronaState }): VNode | null {
  const errors = eventsOfKinds(state, 'error');
  if (errors.length === 0) return null;
  return (
    <div class="verona-errors">
      <h3>{t('verona.errors')}</h3>
      <EventTable label={t('verona.errors')} items={errors} />
    </div>
  );
}

export function Navigation({ state }: { state: VeronaState }): VNode {
  const { targets } = state;
  return (
    <Fold title={t('verona.navigation')} isOpenAtFirst>
      <p>{t('verona.targets', targets ? listTerms(targets) || t('verona.none') : t('verona.unknown'))}</p>
      <EventTable label={t('verona.navigation')} items={eventsOfKinds(state, 'request', 'denial')} />
    </Fold>
  );
}

export function VeronaHistory({ state }: { state: VeronaState }): VNode | null {
  const items = eventsOfKinds(state, 'log', 'change', 'widgetCall', 'widgetReturn');
  const title = t(state.kind === 'player' ? 'verona.log' : 'verona.changes');
  if (items.length === 0) return null;
  return (
    <Fold title={title} isOpenAtFirst>
      <EventTable label={title} items={items} />
    </Fold>
  );
}

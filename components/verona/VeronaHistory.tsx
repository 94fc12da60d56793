import type { VNode } from 'preact';
import type { VeronaEvent } from '@/lib/core/verona/events';
import type { VeronaState } from '@/lib/core/verona/side';
import { type MessageKey, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { DataTable } from '../common/DataTable';
import { Fold } from '../common/Fold';
import { moment } from '../common/moments';

/** Verona's word in the user's language, where it is one that we know. */
function term(word: string): string {
  return (/^[a-z]+$/i.test(word) && t(`term.${word}` as MessageKey)) || word;
}

const listed = (words: readonly string[]): string => new Intl.ListFormat(uiLanguage()).format(words.map(term));

function describe({ kind, subject, detail }: VeronaEvent): string {
  if (kind === 'denial')
    return t('happening.denial', listed(subject.split(' ').filter(Boolean)) || t('happening.noReason'));
  if (kind === 'request') return t('happening.request', term(subject));
  if (kind === 'change')
    return [t('happening.change', Number(detail).toLocaleString(uiLanguage())), subject].filter(Boolean).join(' · ');
  if (kind === 'error' || kind === 'log') return [subject, detail].filter(Boolean).join(': ');
  return t(`happening.${kind}`, subject);
}

const ofKinds = ({ events }: VeronaState, ...kinds: VeronaEvent['kind'][]): VeronaEvent[] =>
  events.filter(({ kind }) => kinds.includes(kind)).reverse();

function List({ label, items }: { label: string; items: readonly VeronaEvent[] }): VNode | null {
  if (items.length === 0) return null;
  return (
    <DataTable
      label={label}
      headings={[t('focus.time'), t('focus.event')]}
      items={items}
      cellsOf={(item) => [moment(item.at), describe(item)]}
    />
  );
}

export function Errors({ state }: { state: VeronaState }): VNode | null {
  const errors = ofKinds(state, 'error');
  if (errors.length === 0) return null;
  return (
    <div class="verona-errors">
      <h3>{t('verona.errors')}</h3>
      <List label={t('verona.errors')} items={errors} />
    </div>
  );
}

export function Navigation({ state }: { state: VeronaState }): VNode {
  const { targets } = state;
  return (
    <Fold title={t('verona.navigation')} isOpenAtFirst>
      <p>{t('verona.targets', targets ? listed(targets) || t('verona.none') : t('verona.unknown'))}</p>
      <List label={t('verona.navigation')} items={ofKinds(state, 'request', 'denial')} />
    </Fold>
  );
}

export function VeronaHistory({ state }: { state: VeronaState }): VNode | null {
  const items = ofKinds(state, 'log', 'change', 'widgetCall', 'widgetReturn');
  const title = t(state.kind === 'player' ? 'verona.log' : 'verona.changes');
  if (items.length === 0) return null;
  return (
    <Fold title={title} isOpenAtFirst>
      <List label={title} items={items} />
    </Fold>
  );
}

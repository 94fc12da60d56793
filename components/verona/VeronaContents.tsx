import type { VNode } from 'preact';
import { answersIn, type Part } from '@/lib/core/verona/contents';
import type { VeronaState } from '@/lib/core/verona/side';
import type { VeronaSession } from '@/lib/pages/panel/verona-session';
import { t } from '@/lib/platform/i18n/messages';
import { DataTable } from '../common/DataTable';
import { Fold } from '../common/Fold';

const MAX_SHOWN_LENGTH = 20_000;

function PartView({ part }: { part: Part }): VNode {
  const answers = answersIn(part);
  const headings = [t('verona.variable'), t('verona.value'), t('verona.status')];
  return (
    <>
      <h3>{part.key}</h3>
      {answers ? (
        <DataTable
          label={part.key}
          headings={headings}
          items={answers}
          cellsOf={({ id, value, status }) => [id, value.slice(0, MAX_SHOWN_LENGTH), status]}
        />
      ) : (
        <pre dir="ltr">{part.text.slice(0, MAX_SHOWN_LENGTH)}</pre>
      )}
      {!answers && part.length > MAX_SHOWN_LENGTH && (
        <p class="hint">{t('verona.cut', part.length.toLocaleString())}</p>
      )}
    </>
  );
}

/** The module's data (its answers, scheme, definition or state), shown once the user has allowed control. */
export function VeronaContents({ session, state }: { session: VeronaSession; state: VeronaState }): VNode | null {
  if (!session.isControlled.value) return null;
  const parts = session.parts.value;
  return (
    <Fold title={t(`contents.${state.kind}`)} isOpenAtFirst>
      {parts.length === 0 && <p class="hint">{t('verona.nothingYet')}</p>}
      {parts.map((part) => (
        <PartView key={part.key} part={part} />
      ))}
    </Fold>
  );
}

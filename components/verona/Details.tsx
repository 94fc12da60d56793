import type { ComponentChildren, VNode } from 'preact';
import { type Dependency, pickWording, type Wording } from '@/lib/core/verona/metadata';
import type { VeronaState } from '@/lib/core/verona/side';
import { t } from '@/lib/platform/i18n/messages';
import { readingLanguages } from '@/lib/storage/preferences/live';
import { DataTable } from '../common/DataTable';
import { Fold } from '../common/Fold';

type Row = readonly [name: string, value: ComponentChildren];

function Rows({ title, rows, isOpenAtFirst }: { title: string; rows: readonly Row[]; isOpenAtFirst?: boolean }): VNode {
  const known = rows.filter(([, value]) => value);
  return (
    <Fold title={title} isOpenAtFirst={isOpenAtFirst}>
      {known.length === 0 && <p class="hint">{t('verona.nothingYet')}</p>}
      <dl class="details">
        {known.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd dir="auto">{value}</dd>
          </div>
        ))}
      </dl>
    </Fold>
  );
}

function inReadingLanguage(wording: Wording = []): VNode | undefined {
  const { language, text } = pickWording(wording, readingLanguages.value);
  return text ? <span lang={/^[a-z]{2,3}$/.test(language) ? language : undefined}>{text}</span> : undefined;
}

const listDependencies = (dependencies: readonly Dependency[] = []): string =>
  dependencies.map(({ id, type }) => (type ? `${id} (${type})` : id)).join(', ');

export function UnitDetails({ state }: { state: VeronaState }): VNode {
  const rows: Row[] = [
    ...Object.entries(state.config ?? {}),
    [t('verona.session'), state.sessionId],
    [t('verona.contentType'), state.contentType],
    [t('verona.stateType'), state.stateType],
    [t('verona.dependencies'), listDependencies(state.dependencies)],
  ];
  return <Rows title={t('verona.unit')} rows={rows} isOpenAtFirst />;
}

export function ModuleDetails({ state: { module } }: { state: VeronaState }): VNode {
  const rows: Row[] = [
    [t('verona.name'), inReadingLanguage(module?.name)],
    [t('verona.id'), module?.id],
    [t('insert.description'), inReadingLanguage(module?.description)],
    [t('verona.maintainer'), inReadingLanguage(module?.maintainer)],
    [t('verona.license'), module?.license],
    [t('verona.unsupported'), module?.unsupported.join(', ')],
    [t('verona.dependencies'), listDependencies(module?.dependencies)],
  ];
  return <Rows title={t('verona.module')} rows={rows} />;
}

export function Variables({ state: { variables } }: { state: VeronaState }): VNode | null {
  if (!variables) return null;
  return (
    <Fold title={t('verona.variables')} isOpenAtFirst>
      <DataTable
        label={t('verona.variables')}
        headings={[t('verona.variable'), t('verona.type'), t('verona.onPage')]}
        items={variables}
        cellsOf={({ id, alias, type, page }) => [alias && alias !== id ? `${alias} (${id})` : id, type, page]}
      />
    </Fold>
  );
}

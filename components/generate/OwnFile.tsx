import type { VNode } from 'preact';
import { t } from '@/lib/i18n';
import type { Panel } from '@/lib/panel/panel';
import { FileButton } from '../common/FileButton';

export function OwnFile({ panel }: { panel: Panel }): VNode {
  return <FileButton label={t('generate.ownFile')} onFile={(file) => void panel.generation.begin({ file })} />;
}

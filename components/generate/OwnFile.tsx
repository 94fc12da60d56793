import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { FileButton } from '../common/FileButton';

export function OwnFile({ panel }: { panel: Panel }): VNode {
  return <FileButton label={t('generate.ownFile')} onFile={(file) => void panel.generation.begin({ file })} />;
}

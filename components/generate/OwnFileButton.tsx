import type { VNode } from 'preact';
import type { Generation } from '@/lib/pages/panel/generation';
import { t } from '@/lib/platform/i18n/messages';
import { FileButton } from '../common/FileButton';

export function OwnFileButton({ generation }: { generation: Generation }): VNode {
  return <FileButton label={t('generate.ownFile')} onFile={(file) => void generation.begin({ file })} />;
}

import { ChevronDown, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Opener } from '@/lib/pages/library/opener';
import { t } from '@/lib/platform/i18n/messages';
import type { Entry } from '@/lib/storage/media/entries';
import { deleteSavedData } from '@/lib/storage/media/saved-data';
import { IconButton } from '../common/IconButton';
import { useOutcome } from '../common/use-outcome';
import { EntryContents } from './EntryContents';
import { Heading, titleOf } from './Heading';

export function Item({ entry, opener }: { entry: Entry; opener: Opener }): VNode {
  const [isOpen, setIsOpen] = useState(false);
  const [isAsking, setIsAsking] = useState(false);
  const [attempt, outcome] = useOutcome();
  const title = titleOf(entry);
  return (
    <li>
      <div class="item-head">
        <Heading entry={entry} />
        <IconButton
          label={t('library.contents', title)}
          icon={ChevronDown}
          expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        />
        <IconButton
          label={t('library.delete', title)}
          icon={Trash2}
          expanded={isAsking}
          onClick={() => setIsAsking(!isAsking)}
        />
      </div>
      {isAsking && (
        <div>
          <button
            type="button"
            class="button danger"
            onClick={() => void attempt(() => deleteSavedData(entry.mediaKey))}
          >
            {t('library.confirmDelete')}
          </button>
          {outcome}
        </div>
      )}
      {isOpen && <EntryContents entry={entry} opener={opener} />}
    </li>
  );
}

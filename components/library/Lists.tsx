import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Opener } from '@/lib/pages/library/opener';
import { t } from '@/lib/platform/i18n/messages';
import { type ClipList, clipsOf, type FoundClip } from '@/lib/storage/media/lists';
import { ClipExports } from '../common/ClipExports';
import { Fold } from '../common/Fold';
import { useOutcome } from '../common/use-outcome';
import { ClipLinks } from './ClipLinks';

function ListContents({ list, opener }: { list: ClipList; opener: Opener }): VNode {
  const [clips, setClips] = useState<FoundClip[]>();
  const [attempt, outcome] = useOutcome();
  useEffect(() => void attempt(() => clipsOf(list.items).then(setClips)), [list]);
  return (
    <div class="item-contents">
      {clips?.length === 0 && <p class="hint">{t('clips.none')}</p>}
      <ClipLinks clips={clips ?? []} opener={opener} />
      {clips && clips.length > 0 && (
        <div class="button-row">
          <button type="button" class="button primary" onClick={() => void opener.playAll(clips)}>
            {t('clips.playAll')}
          </button>
          <ClipExports title={list.name} load={async () => clips} />
        </div>
      )}
      {outcome}
    </div>
  );
}

/** The user's lists of clips. A list can be played from here, without opening a page first. */
export function Lists({ lists, opener }: { lists: readonly ClipList[]; opener: Opener }): VNode | null {
  if (lists.length === 0) return null;
  return (
    <div>
      {lists.map((list) => (
        <Fold key={list.id} title={t('said.value', t('lists.label'), list.name)}>
          <ListContents list={list} opener={opener} />
        </Fold>
      ))}
    </div>
  );
}

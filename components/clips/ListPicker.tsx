import { ListPlus, Pencil, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ShownList } from '@/lib/pages/panel/clips/shown-list';
import { t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';
import { submitHandler } from '../common/submit-handler';
import { useOutcome } from '../common/use-outcome';

export function ListPicker({ shownList }: { shownList: ShownList }): VNode {
  const list = shownList.list.value;
  const [naming, setNaming] = useState<'create' | 'rename'>();
  const [attempt, outcome] = useOutcome();
  const picker = useRef<HTMLSelectElement>(null);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), [naming]);

  const toggle = (next: typeof naming) => (): void => setNaming(next === naming ? undefined : next);
  const saveName = async (typed: string): Promise<boolean> => {
    const isDone = await attempt(() =>
      list && naming === 'rename' ? shownList.renameList(list, typed) : shownList.createList(typed),
    );
    if (isDone) {
      picker.current?.focus();
      setNaming(undefined);
    }
    return isDone;
  };
  const pick = (id: string): void => {
    setNaming(undefined);
    void shownList.pick(id);
  };

  return (
    <div>
      <div class="list-picker">
        <select
          ref={picker}
          aria-label={t('lists.label')}
          value={list?.id ?? ''}
          onChange={({ currentTarget }) => pick(currentTarget.value)}
        >
          <option value="">{t('clips.ofMedia')}</option>
          {shownList.lists.value.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <IconButton
          label={t('lists.create')}
          icon={ListPlus}
          expanded={naming === 'create'}
          onClick={toggle('create')}
        />
        {list && (
          <IconButton
            label={t('lists.rename')}
            icon={Pencil}
            expanded={naming === 'rename'}
            onClick={toggle('rename')}
          />
        )}
        {list && (
          <IconButton
            label={t('lists.delete')}
            icon={Trash2}
            onClick={() => void attempt(() => shownList.deleteList(list))}
          />
        )}
      </div>
      {naming && (
        <form key={naming} class="list-picker" onSubmit={submitHandler(saveName)}>
          <input
            ref={field}
            type="text"
            name="typed"
            dir="auto"
            autocomplete="off"
            aria-label={t('lists.name')}
            placeholder={t('lists.name')}
            defaultValue={naming === 'rename' ? list?.name : ''}
          />
          <button type="submit" class="button">
            {t('lists.save')}
          </button>
        </form>
      )}
      {outcome}
    </div>
  );
}

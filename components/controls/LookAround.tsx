import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Focus, ZoomIn, ZoomOut } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import type { CommandValues } from '@/lib/protocol/player';
import { IconButton } from '../common/IconButton';

const STEP = 15;
const STILL = { right: 0, up: 0, closer: 0 };

const MOVES = [
  { name: 'left', icon: ArrowLeft, key: 'ArrowLeft', turn: { ...STILL, right: -STEP } },
  { name: 'right', icon: ArrowRight, key: 'ArrowRight', turn: { ...STILL, right: STEP } },
  { name: 'up', icon: ArrowUp, key: 'ArrowUp', turn: { ...STILL, up: STEP } },
  { name: 'down', icon: ArrowDown, key: 'ArrowDown', turn: { ...STILL, up: -STEP } },
  { name: 'closer', icon: ZoomIn, key: '+', turn: { ...STILL, closer: STEP } },
  { name: 'farther', icon: ZoomOut, key: '-', turn: { ...STILL, closer: -STEP } },
  { name: 'ahead', icon: Focus, key: 'Home', turn: 'ahead' },
] as const;

/** Turns a 360° view. The keys work while any of its buttons has the focus. */
export function LookAround({ onLook }: { onLook(turn: CommandValues['look']): void }): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = MOVES.find(({ key }) => key === event.key);
    if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    onLook(move.turn);
  };
  return (
    <fieldset class="look-around" onKeyDown={onKeyDown}>
      <legend class="hint">{t('look.label')}</legend>
      {MOVES.map(({ name, icon, turn }) => (
        <IconButton key={name} label={t(`look.${name}`)} icon={icon} onClick={() => onLook(turn)} />
      ))}
    </fieldset>
  );
}

import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Focus, ZoomIn, ZoomOut } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import type { CommandValues } from '@/lib/protocol/player';
import { IconButton } from '../common/IconButton';

const STEP_DEGREES = 15;
const NO_TURN = { right: 0, up: 0, closer: 0 };

const MOVES = [
  { name: 'left', icon: ArrowLeft, key: 'ArrowLeft', turn: { ...NO_TURN, right: -STEP_DEGREES } },
  { name: 'right', icon: ArrowRight, key: 'ArrowRight', turn: { ...NO_TURN, right: STEP_DEGREES } },
  { name: 'up', icon: ArrowUp, key: 'ArrowUp', turn: { ...NO_TURN, up: STEP_DEGREES } },
  { name: 'down', icon: ArrowDown, key: 'ArrowDown', turn: { ...NO_TURN, up: -STEP_DEGREES } },
  { name: 'closer', icon: ZoomIn, key: '+', turn: { ...NO_TURN, closer: STEP_DEGREES } },
  { name: 'farther', icon: ZoomOut, key: '-', turn: { ...NO_TURN, closer: -STEP_DEGREES } },
  { name: 'ahead', icon: Focus, key: 'Home', turn: 'ahead' },
] as const;

/** Turns a 360° view. The keys work while any of the buttons has the focus. */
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

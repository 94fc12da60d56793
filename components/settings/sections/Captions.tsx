import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { ChoiceField } from '../../common/Choice';
import { CaptionChoices } from '../../common/PreferenceFields';
import { SwitchField } from '../../common/Switch';
import { wholePercentLabel } from '../../common/unit-labels';
import { CaptionPreview } from './CaptionPreview';

const COLOURS = {
  '#ffffff': 'white',
  '#ffff00': 'yellow',
  '#00ff00': 'green',
  '#00ffff': 'cyan',
  '#0000ff': 'blue',
  '#ff00ff': 'magenta',
  '#ff0000': 'red',
  '#000000': 'black',
} as const;

function colourName(colour: string): string {
  return colour in COLOURS ? t(`colour.${COLOURS[colour as keyof typeof COLOURS]}`) : colour;
}

export function Captions(): VNode {
  return (
    <>
      <SwitchField name="captions" label={t('action.captions')} hint={t('settings.captionsHint')} />
      <CaptionPreview />
      <CaptionChoices />
      <ChoiceField
        name="captionFont"
        choices={['sans-serif', 'serif', 'monospace', 'cursive']}
        labelOf={(font) => t(`font.${font === 'sans-serif' ? 'sans' : font}`)}
      />
      <ChoiceField name="captionColor" choices={Object.keys(COLOURS)} labelOf={colourName} />
      <ChoiceField name="captionBackground" choices={Object.keys(COLOURS)} labelOf={colourName} />
      <ChoiceField name="captionOpacity" choices={[0, 25, 50, 80, 100]} labelOf={wholePercentLabel} />
      <ChoiceField
        name="captionEdge"
        choices={['none', 'outline', 'shadow', 'raised', 'depressed']}
        labelOf={(edge) => t(`choice.${edge}`)}
      />
    </>
  );
}

import { Crop } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Composer } from '@/lib/pages/panel/clips/composer';
import { REGION_FIELDS, type TypedRegion, typedRegion } from '@/lib/pages/panel/clips/draft';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { Switch } from '../common/Switch';

const CENTRE_REGION = typedRegion({ unit: 'percent', x: 25, y: 25, width: 50, height: 50 });

interface Props {
  commands: PlayerCommands;
  composer: Composer;
  region: TypedRegion | undefined;
  /** The ARIA attributes that mark the fields as invalid, if they are. */
  errorProps: object;
}

export function RegionFields({ commands, composer, region, errorProps }: Props): VNode {
  return (
    <>
      <Switch
        label={t('region.label')}
        isOn={region !== undefined}
        onChange={(isOn) => composer.change({ region: isOn ? CENTRE_REGION : undefined })}
      />
      {region && (
        <fieldset class="region-fields">
          <legend class="hint">{t(`region.${region.unit}`)}</legend>
          <div class="clip-fields">
            {REGION_FIELDS.map((field) => (
              <label key={field}>
                {t(`region.${field}`)}
                <input
                  type="text"
                  name="region"
                  inputMode="numeric"
                  dir="ltr"
                  value={region[field]}
                  onInput={({ currentTarget }) =>
                    composer.change({ region: { ...region, [field]: currentTarget.value } })
                  }
                  {...errorProps}
                />
              </label>
            ))}
          </div>
          {composer.isForChosenMedia.value && (
            <button type="button" class="button" onClick={() => commands.attempt(() => composer.pickRegion())}>
              <Crop aria-hidden="true" />
              {t('region.draw')}
            </button>
          )}
        </fieldset>
      )}
    </>
  );
}

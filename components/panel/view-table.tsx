import type { ComponentChildren } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { CLIPS_VIEW, TRANSCRIPT_VIEW } from '@/lib/pages/panel/view-choice';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { AccessView } from '../access/AccessView';
import { ChaptersView } from '../chapters/ChaptersView';
import { ClipsView } from '../clips/ClipsView';
import { FocusLog } from '../focus/FocusLog';
import { TranscriptView } from '../transcript/TranscriptView';
import { VeronaView } from '../verona/VeronaView';

export interface View {
  /** Unique. The ids of the view's tab and tab panel are made from the name. */
  name: string;
  label: MessageKey;
  /** Whether the view has a tab at present. It may read signals. A view without this function is always offered. */
  isOffered?(panel: Panel): boolean;
  /** Shown, when offered, until the user chooses a view. If no offered view is a default, the first view is shown. */
  isDefault?: boolean;
  /** Keeps its state and scroll position while another view is shown. Other views are unmounted. */
  staysMounted?: boolean;
  /** Hands the components their parts. It should read no signal, or all mounted views would render on each change. */
  render(panel: Panel, player: PlayerView): ComponentChildren;
}

function isVerona({ player }: Panel): boolean {
  return player.value?.verona !== undefined;
}

/** The panel's views, in the order of their tabs. */
export const VIEWS: readonly [View, ...View[]] = [
  {
    name: TRANSCRIPT_VIEW,
    label: 'views.transcript',
    staysMounted: true,
    render: (panel, player) => <TranscriptView panel={panel} player={player} />,
  },
  {
    name: 'chapters',
    label: 'views.chapters',
    isOffered: (panel) => !isVerona(panel) && panel.trackSet.parts.value.chapters !== null,
    render: (panel, player) => <ChaptersView panel={panel} player={player} />,
  },
  {
    name: CLIPS_VIEW,
    label: 'views.clips',
    render: (panel, player) => <ClipsView panel={panel} player={player} />,
  },
  {
    name: 'access',
    label: 'views.access',
    isOffered: (panel) => !isVerona(panel),
    render: (panel, player) => <AccessView panel={panel} player={player} />,
  },
  {
    name: 'focusLog',
    label: 'views.focusLog',
    render: (panel, player) => <FocusLog panel={panel} player={player} />,
  },
  {
    name: 'verona',
    label: 'views.verona',
    isOffered: isVerona,
    isDefault: true,
    render: (panel, player) => player.verona && <VeronaView panel={panel} player={player} state={player.verona} />,
  },
];

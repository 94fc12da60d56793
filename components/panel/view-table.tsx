import type { ComponentChildren, VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { CLIPS_VIEW, TRANSCRIPT_VIEW } from '@/lib/pages/panel/view-choice';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { AccessView } from '../access/AccessView';
import { Captioning } from '../access/Captioning';
import { Describing } from '../access/Describing';
import { Metadata } from '../access/Metadata';
import { Pacing } from '../access/Pacing';
import { Signing } from '../access/Signing';
import { ChaptersView } from '../chapters/ChaptersView';
import { ClipsView } from '../clips/ClipsView';
import { SelectionActions } from '../clips/SelectionActions';
import { FocusLog } from '../focus/FocusLog';
import { GeneratePane } from '../generate/GeneratePane';
import { CueList } from '../transcript/list/CueList';
import { NoTranscript } from '../transcript/NoTranscript';
import { TrackNotes } from '../transcript/TrackNotes';
import { TranscriptView } from '../transcript/TranscriptView';
import { AddTool } from '../transcript/tools/AddTool';
import { EditTool } from '../transcript/tools/EditTool';
import { ExportTool } from '../transcript/tools/ExportTool';
import { TidyTool } from '../transcript/tools/TidyTool';
import { TimingTool } from '../transcript/tools/TimingTool';
import { Tools } from '../transcript/tools/Tools';
import { ViewTool } from '../transcript/tools/ViewTool';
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

function renderTranscript(panel: Panel, player: PlayerView): VNode {
  const { commands, transcript, search, editor, attacher, generation, tidying, finder, focus, clips, getArticle } =
    panel;
  const tools = {
    view: <ViewTool transcript={transcript} />,
    add: <AddTool player={player} transcript={transcript} attacher={attacher} generation={generation} />,
    timing: <TimingTool player={player} transcript={transcript} editor={editor} />,
    edit: <EditTool transcript={transcript} editor={editor} commands={commands} />,
    tidy: <TidyTool transcript={transcript} editor={editor} tidying={tidying} />,
    export: <ExportTool transcript={transcript} getArticle={getArticle} />,
  };
  return (
    <TranscriptView
      player={player}
      transcript={transcript}
      search={search}
      generation={generation}
      onFile={(file) => panel.openFile(file)}
      renderTools={(tool, onChoose) => (
        <Tools
          player={player}
          transcript={transcript}
          editor={editor}
          search={search}
          tools={tools}
          tool={tool}
          onChoose={onChoose}
        />
      )}
      notes={
        <>
          <GeneratePane player={player} commands={commands} generation={generation} transcript={transcript} />
          <TrackNotes transcript={transcript} attacher={attacher} />
        </>
      }
      renderList={(content, isPicking) => (
        <CueList
          player={player}
          commands={commands}
          transcript={transcript}
          search={search}
          editor={editor}
          content={content}
          isPicking={isPicking}
          missed={focus.missed}
          selection={clips.composer.selection}
          getArticle={getArticle}
        />
      )}
      renderEmpty={(onOpenFile, onPaste) => (
        <NoTranscript
          player={player}
          transcript={transcript}
          finder={finder}
          generation={generation}
          onOpenFile={onOpenFile}
          onPaste={onPaste}
        />
      )}
      footer={
        <SelectionActions
          commands={commands}
          composer={clips.composer}
          mediaStore={transcript.mediaStore}
          source={clips.source}
        />
      }
    />
  );
}

/** The panel's views, in the order of their tabs. */
export const VIEWS: readonly [View, ...View[]] = [
  {
    name: TRANSCRIPT_VIEW,
    label: 'views.transcript',
    staysMounted: true,
    render: renderTranscript,
  },
  {
    name: 'chapters',
    label: 'views.chapters',
    isOffered: (panel) => !isVerona(panel) && panel.trackSet.parts.value.chapters !== null,
    render: ({ commands, trackSet }, player) => (
      <ChaptersView player={player} commands={commands} trackSet={trackSet} />
    ),
  },
  {
    name: CLIPS_VIEW,
    label: 'views.clips',
    render: ({ commands, transcript, clips: { composer, list, runs, source } }, player) => (
      <ClipsView
        player={player}
        commands={commands}
        mediaStore={transcript.mediaStore}
        composer={composer}
        list={list}
        runs={runs}
        source={source}
      />
    ),
  },
  {
    name: 'access',
    label: 'views.access',
    isOffered: (panel) => !isVerona(panel),
    render: ({ tab, commands, transcript, attacher, actionTarget, trackSet }, player) => (
      <AccessView actionTarget={actionTarget}>
        <Captioning transcript={transcript} actionTarget={actionTarget} trackSet={trackSet} />
        <Describing transcript={transcript} attacher={attacher} actionTarget={actionTarget} trackSet={trackSet} />
        <Signing commands={commands} transcript={transcript} actionTarget={actionTarget} trackSet={trackSet} />
        <Pacing player={player} commands={commands} tab={tab} actionTarget={actionTarget} trackSet={trackSet} />
        <Metadata player={player} commands={commands} transcript={transcript} />
      </AccessView>
    ),
  },
  {
    name: 'focusLog',
    label: 'views.focusLog',
    render: ({ focus, actionTarget }, player) => <FocusLog player={player} focus={focus} actionTarget={actionTarget} />,
  },
  {
    name: 'verona',
    label: 'views.verona',
    isOffered: isVerona,
    isDefault: true,
    render: ({ commands, verona }, player) =>
      player.verona && <VeronaView player={player} commands={commands} session={verona} state={player.verona} />,
  },
];

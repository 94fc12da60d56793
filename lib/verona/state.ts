import { dig, type Fields, fieldsOf, labelOf } from '@/lib/untrusted';
import { moduleOfReady, type VeronaModule } from './metadata';

export type Progress = 'none' | 'some' | 'complete';

export interface VeronaPage {
  id: string;
  label: string;
}

/** What Sidecue keeps of a Verona player. Answers and unit definitions are never part of it. */
export interface VeronaState {
  module?: VeronaModule;
  pages?: VeronaPage[];
  currentPage?: string;
  presentation?: Progress;
  responses?: Progress;
}

const MOST_PAGES = 500;

function idOf(value: unknown): string {
  return labelOf(typeof value === 'number' ? String(value) : value);
}

/** A list of `{id, label}` since API 6, a map from id to label before. */
function pagesOf(pages: unknown): VeronaPage[] | undefined {
  if (typeof pages !== 'object' || pages === null) return undefined;
  const pairs = Array.isArray(pages)
    ? pages.map((page) => [dig(page, 'id'), dig(page, 'label')])
    : Object.entries(pages);
  return pairs.slice(0, MOST_PAGES).map(([id, label]) => ({ id: idOf(id), label: labelOf(label) }));
}

function progressOf(value: unknown): Progress | undefined {
  if (value === 'complete-and-valid') return 'complete';
  return value === 'none' || value === 'some' || value === 'complete' ? value : undefined;
}

/** The state after a message from the player. What a report leaves out is unchanged. */
export function afterMessage(state: VeronaState, message: Fields, languages: readonly string[]): VeronaState {
  if (message.type === 'vopReadyNotification') return { module: moduleOfReady(message, languages) };
  if (message.type !== 'vopStateChangedNotification' && message.type !== 'vopGetStateResponse') return state;
  const { validPages, currentPage } = fieldsOf(message.playerState);
  const { presentationProgress, responseProgress } = fieldsOf(message.unitState);
  return {
    module: state.module,
    pages: pagesOf(validPages) ?? state.pages,
    currentPage: idOf(currentPage) || state.currentPage,
    presentation: progressOf(presentationProgress) ?? state.presentation,
    responses: progressOf(responseProgress) ?? state.responses,
  };
}

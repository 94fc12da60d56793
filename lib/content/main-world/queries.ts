import { invoke } from '@/lib/players/main-world/invoke';
import { serviceQuestions } from '@/lib/services/main-world';
import { youTubeQuestions } from '@/lib/services/youtube/main-world';
import { libraryQuestions } from './libraries';

/** What the bridge can ask in the page's world. Each gets the element that the question is about. */
export const QUESTIONS = {
  callMethod: invoke,
  ...youTubeQuestions,
  ...libraryQuestions,
  ...serviceQuestions,
};

export type Question = keyof typeof QUESTIONS;

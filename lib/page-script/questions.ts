import { invoke } from './invoke';
import { libraryQuestions } from './libraries';
import { serviceQuestions } from './services';
import { youTubeQuestions } from './youtube';

/** What the bridge can ask in the page's world. Each gets the element that the question is about. */
export const QUESTIONS = {
  callMethod: invoke,
  ...youTubeQuestions,
  ...libraryQuestions,
  ...serviceQuestions,
};

export type Question = keyof typeof QUESTIONS;

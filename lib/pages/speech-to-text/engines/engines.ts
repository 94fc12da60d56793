import type { Server, Servers } from '@/lib/storage/servers';
import { serverNamed } from '@/lib/storage/servers';
import { assemblyAi } from './assemblyai';
import type { Engine } from './engine';
import { openAi } from './openai';

/** Every speech engine, in the order of the settings' list. The first is the default. */
export const ENGINES: readonly [Engine, ...Engine[]] = [openAi, assemblyAi];

/** The engine that the user has picked, with their settings for it. */
export function chosenEngine(all: Servers): { engine: Engine; server: Server } {
  const engine = ENGINES.find(({ name }) => name === all.engine) ?? ENGINES[0];
  return { engine, server: serverNamed(all, engine.name, engine.defaults) };
}

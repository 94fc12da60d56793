import type { EngineName } from '@/lib/storage/servers';
import { assemblyAi } from './assemblyai';
import type { Engine } from './engine';
import { openAi } from './openai';

export const ENGINES: Record<EngineName, Engine> = { openai: openAi, assemblyai: assemblyAi };

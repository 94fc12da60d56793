import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { LinkedTrack, ReadErrorCode, Transcript, Warning } from '@/lib/core/transcript/model';
import { type ReadOptions, readTranscript } from '@/lib/core/transcript/read';
import { type OutputFormat, WRITERS } from '@/lib/core/transcript/write';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import messages from '@/locales/en.json';

const USAGE = 'Usage: npm run -s transcript -- FILE… [--to json|vtt|srt|txt] [--language TAG] [--encoding LABEL]';

const FILE_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
};

interface Job extends ReadOptions {
  files: string[];
  to: 'json' | OutputFormat;
}

const fill = (message: string, detail: string): string => message.replace('$1', () => detail);
const isOutput = (name: string): name is Job['to'] => name === 'json' || Object.hasOwn(WRITERS, name);

/** Gives undefined when the user asks for help. */
function parseJob(): Job | undefined {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      to: { type: 'string', default: 'json' },
      language: { type: 'string' },
      encoding: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { to, language, encoding, help } = values;
  if (help) return undefined;
  if (!isOutput(to)) throw new Error(`“${to}” is not an output format.`);
  if (language !== undefined && !/^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(language)) {
    throw new Error(`“${language}” is not a language tag such as “de” or “pt-BR”.`);
  }
  if (files.length === 0) throw new Error('Name at least one file.');
  return { files, to, language, encoding };
}

async function load(file: string, options: ReadOptions): Promise<Transcript> {
  // npm runs scripts in the project's root, and notes in INIT_CWD where the user stood.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  if ((await stat(path)).size > LIMITS.transcriptBytes) throw new Failure<ReadErrorCode>('tooLarge');
  return readTranscript(await readFile(path), options);
}

function describeError(error: unknown): string {
  if (error instanceof Failure) return fill(messages.failure[error.code as ReadErrorCode], error.detail);
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FILE_ERRORS[code] ?? message;
}

function describeWarning({ code, detail }: Warning): string {
  return fill(messages.warning[code], detail);
}

function describeLink({ url }: LinkedTrack): string {
  return `It links to a transcript that was not fetched: ${url}`;
}

function print(file: string, transcript: Transcript, to: Job['to']): void {
  const { format, untimed, links = [] } = transcript;
  const warnings = [...transcript.warnings.map(describeWarning), ...links.map(describeLink)];
  if (to === 'json') {
    const cues = transcript.cues.map(({ start, end, text, speaker, words }) => ({
      ...(untimed ? { start: null, end: null } : { start, end }),
      text,
      speaker,
      words: words?.map(({ isDoubtful: _, ...word }) => word),
    }));
    console.log(JSON.stringify({ file, format, encoding: transcript.encoding || null, cues, warnings }));
  } else {
    for (const warning of warnings) console.error(`${file}: ${warning}`);
    if (transcript.cues.length === 0) throw new Failure<ReadErrorCode>('noCues');
    if (untimed && to !== 'txt')
      throw new Error(`It has no times, which ${to.toUpperCase()} needs. Use --to txt or --to json.`);
    console.log(WRITERS[to](transcript).replace(/\n$/, ''));
  }
}

async function convert({ files, to, ...options }: Job): Promise<void> {
  for (const [index, file] of files.entries()) {
    try {
      const transcript = await load(file, options);
      if (to !== 'json' && index > 0) console.log();
      print(file, transcript, to);
    } catch (error) {
      process.exitCode = 1;
      if (to === 'json') console.log(JSON.stringify({ file, error: describeError(error) }));
      else console.error(`${file}: ${describeError(error)}`);
    }
  }
}

try {
  const job = parseJob();
  if (job) await convert(job);
  else console.log(USAGE);
} catch (error) {
  console.error(`${describeError(error)}\n${USAGE}`);
  process.exitCode = 2;
}

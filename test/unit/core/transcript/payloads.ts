import fc from 'fast-check';

const TOKENS = [
  '<00:00:01.500>',
  '<00:00:02.250>',
  '<00:00:09.000>',
  ' ',
  ' ',
  '\n',
  'tide',
  'é>',
  '\u200b',
  '<v A>',
  '<b>',
];

/** Random WebVTT cue payloads: text, word times and tags in any order. */
export const payloads = fc.array(fc.constantFrom(...TOKENS), { maxLength: 9 }).map((tokens) => tokens.join(''));

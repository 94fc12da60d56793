import { cpus } from 'node:os';

const ALL = [
  'playback',
  'highlight',
  'reading',
  'search',
  'idle',
  'leaks',
  'limits',
  'library',
  'clips',
  'speech',
  'containers',
];
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !ALL.includes(name));
if (unknown.length > 0) throw new Error(`No such benchmark: ${unknown}. There are: ${ALL.join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : ALL) {
  console.log(`\n## ${name}`);
  await import(`./${name}.ts`);
}

import { execFileSync } from 'node:child_process';

/** Runs ffmpeg. Bit-exact output keeps unchanged media out of the next commit. */
export function ffmpeg(options: string[], output: string, stdin?: Buffer | string): void {
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...options, '-fflags', '+bitexact', '-flags', '+bitexact', output], {
    input: stdin,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
}

/** Draws an SVG at the given size, in the format that the output's extension names. */
export function rasterise(svg: string, width: number, height: number, output: string): void {
  // A pipe has no length, so ffmpeg must be told where the picture ends.
  const pipe = ['-f', 'svg_pipe', '-frame_size', `${Buffer.byteLength(svg)}`];
  const input = [...pipe, '-width', `${width}`, '-height', `${height}`, '-i', '-'];
  ffmpeg([...input, '-frames:v', '1', '-q:v', '3'], output, svg);
}

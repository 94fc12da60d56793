import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Embed } from '@/lib/players/driver';

/**
 * Whether the embed's URL has the parameter that switches the service's API on. If the parameter is missing and the
 * inside route is closed too, the user is offered a reload that adds it.
 */
export function hasApiSwitch({ player, frame, url, whileOnlyRoute }: Embed, parameter: string): boolean {
  if (['1', 'true'].includes(url.searchParams.get(parameter) ?? '')) return true;
  player.note('messages', `the address lacks ${parameter}=1`);
  player.update({ time: parseTypedTime(url.searchParams.get('start') ?? '') });
  const reloadWithApi = (time: number): void => {
    const target = new URL(url);
    target.searchParams.set(parameter, '1');
    if (time > 0 || target.searchParams.has('start')) target.searchParams.set('start', String(Math.floor(time)));
    frame.src = target.href;
  };
  whileOnlyRoute((signal) => {
    player.offer({ reloadWithApi });
    signal.addEventListener('abort', () => player.offer({ reloadWithApi: undefined }));
  });
  return false;
}

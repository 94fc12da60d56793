import { every } from '@/lib/core/util/lifetime';
import { type Fields, fieldsOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { hasApiSwitch } from '@/lib/players/embed/api-switch';
import { embedsOf } from '../service';
import { applyInfo, commandsOf } from './api';
import { youTube } from './service';
import { videoIdOf } from './urls';
import { versionsOfEmbed } from './versions';

/** Far from the small numbers that the page's client counts up. */
const OUR_ID = 90_417;
const GREETING_INTERVAL = 250;
/** How many intervals the inside route and the page's own client get to show up first. */
const PATIENCE = 6;

const FAULT_BY_CODE: Record<string, string> = {
  2: 'badAddress',
  5: 'cannotPlay',
  100: 'unavailable',
  101: 'embeddingForbidden',
  150: 'embeddingForbidden',
  151: 'blocked',
  152: 'embeddingForbidden',
  153: 'noReferrer',
};

/**
 * The frame keeps one listener id and greets once, and the page's client needs both. So we listen in and send
 * commands, which need no handshake, and greet only when there is no other way to hear the player.
 */
export const youTubeEmbedDriver: EmbedDriver = {
  ...embedsOf(youTube),
  attach(embed) {
    const { player, frame, url, isLate, post, whileOnlyRoute } = embed;
    const widgetId = Number(url.searchParams.get('widgetid')) || undefined;
    let id: unknown = widgetId ?? OUR_ID;
    let isHeard = false;
    let hasGreeted = false;
    // Where the page may have a client, only a command that brings no report shows that nobody listens.
    let mayGreet = !isLate && !widgetId && !url.searchParams.has('forigin');
    let ticks = 0;
    /** The greeting that we used up, kept for a page client that comes later. */
    let takenGreeting: Fields | undefined;

    const send = (message: object): void => post(JSON.stringify({ ...message, id, channel: 'widget' }));
    const call = (func: string, ...args: unknown[]): void => {
      send({ event: 'command', func, args });
      if (!mayGreet) ticks = 0;
      mayGreet = true;
    };

    const handOver = (info: Fields): void => {
      // Firefox takes no window of another process as a source. The client goes by origin and id.
      const source = import.meta.env.FIREFOX ? null : frame.contentWindow;
      for (const message of [
        { event: 'initialDelivery', info },
        { event: 'onReady', info: null },
      ]) {
        const data = JSON.stringify({ ...message, id, channel: 'widget' });
        window.dispatchEvent(new MessageEvent('message', { data, origin: url.origin, source }));
      }
    };

    const videoId = videoIdOf(url);
    if (videoId) player.describe({ mediaKey: `youtube:${videoId}` });

    if (videoId) player.setVersions(versionsOfEmbed(frame, videoId));
    const commands = {
      ...commandsOf(player, call),
      hideCaptions: (hides: boolean) => hides && call('unloadModule', 'captions'),
    };

    if (hasApiSwitch(embed, 'enablejsapi')) {
      whileOnlyRoute((signal) => {
        ticks = 0;
        player.offer(commands);
        const greet = (): void => {
          if (isHeard || !mayGreet || ++ticks < PATIENCE) return;
          id = OUR_ID;
          send({ event: 'listening' });
          hasGreeted = true;
        };
        every(GREETING_INTERVAL, greet, signal);
      });
    }

    return {
      loaded() {
        isHeard = false;
      },
      receive(message) {
        if (message.channel !== 'widget' || typeof message.event !== 'string' || message.event === 'readyToListen')
          return;
        const info = fieldsOf(message.info);
        isHeard = true;
        id = message.id;
        if (message.event === 'initialDelivery' && hasGreeted && id === OUR_ID) takenGreeting = {};
        if (message.event === 'initialDelivery' || message.event === 'infoDelivery') {
          takenGreeting &&= { ...takenGreeting, ...info };
          applyInfo(player, info, call);
        } else if (message.event === 'onError') {
          const detail = typeof message.info === 'number' ? String(message.info) : '';
          player.update({ fault: { code: FAULT_BY_CODE[detail] ?? 'playerError', detail } });
        }
        if (takenGreeting && id !== OUR_ID) {
          handOver(takenGreeting);
          takenGreeting = undefined;
        }
        player.answered(commands);
      },
    };
  },
};

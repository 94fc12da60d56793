import { every } from '@/lib/lifetime';
import { type Fields, fieldsOf } from '@/lib/untrusted';
import type { EmbedDriver } from '../driver';
import { isYouTubeEmbed, videoIdOf } from './addresses';
import { commandsOf, describeVideo, readInfo } from './api';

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
export const youTubeWidget: EmbedDriver = {
  service: 'YouTube',
  matchesAddress: isYouTubeEmbed,
  attach({ player, frame, address, post, whileOnlyRoute }) {
    const widgetId = Number(address.searchParams.get('widgetid')) || undefined;
    let id: unknown = widgetId ?? OUR_ID;
    let isHeard = false;
    let hasGreeted = false;
    /** The greeting that we used up, kept for a page client that comes later. */
    let takenGreeting: Fields | undefined;

    const send = (message: object): void => post(JSON.stringify({ ...message, id, channel: 'widget' }));
    const call = (func: string, ...args: unknown[]): void => send({ event: 'command', func, args });

    const handOver = (info: Fields): void => {
      // Firefox takes no window of another process as a source. The client goes by origin and id.
      const source = import.meta.env.FIREFOX ? null : frame.contentWindow;
      for (const message of [
        { event: 'initialDelivery', info },
        { event: 'onReady', info: null },
      ]) {
        const data = JSON.stringify({ ...message, id, channel: 'widget' });
        window.dispatchEvent(new MessageEvent('message', { data, origin: address.origin, source }));
      }
    };

    const videoId = videoIdOf(address);
    if (videoId) player.describe({ mediaKey: `youtube:${videoId}` });

    if (['1', 'true'].includes(address.searchParams.get('enablejsapi') ?? '')) {
      whileOnlyRoute((signal) => {
        let ticks = 0;
        const greet = (): void => {
          if (isHeard || ++ticks < PATIENCE) return;
          // With the id of the page's client, even a greeting of ours reaches that client.
          send({ event: 'listening' });
          hasGreeted = true;
          player.offer(commandsOf(call));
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
          describeVideo(player, info.videoData);
          player.update(readInfo(info, player.state.duration));
        } else if (message.event === 'onError') {
          const detail = typeof message.info === 'number' ? String(message.info) : '';
          player.update({ fault: { code: FAULT_BY_CODE[detail] ?? 'playerError', detail } });
        }
        if (takenGreeting && id !== OUR_ID) {
          handOver(takenGreeting);
          takenGreeting = undefined;
        }
        player.describe({ standing: 'main' });
        player.offer(commandsOf(call));
      },
    };
  },
};

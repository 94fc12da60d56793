import { every } from '@/lib/core/util/lifetime';
import { type Fields, fieldsOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { hasApiSwitch } from '@/lib/players/embed/api-switch';
import { matchingEmbedsOf } from '../service';
import { applyInfo, commandsOf } from './api';
import { youTube } from './service';
import { videoIdOf } from './urls';
import { versionsOfEmbed } from './versions';

/** Far from the small ids that the page's client assigns. */
const OWN_LISTENER_ID = 90_417;
const HANDSHAKE_INTERVAL_MS = 250;
/** How many intervals to wait, so that the inside route or the page's own client can show up first. */
const TICKS_BEFORE_HANDSHAKE = 6;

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
 * The frame keeps one listener id and answers one handshake, and the page's client needs both. So this driver listens
 * in and sends commands, which need no handshake. It sends a handshake only if there is no other way to receive the
 * player's state.
 */
export const youTubeEmbedDriver: EmbedDriver = {
  ...matchingEmbedsOf(youTube),
  attach(embed) {
    const { player, frame, url, isLate, post, whileOnlyRoute } = embed;
    const widgetId = Number(url.searchParams.get('widgetid')) || undefined;
    let id: unknown = widgetId ?? OWN_LISTENER_ID;
    let isReceiving = false;
    let hasSentHandshake = false;
    // If the page may have a client, only a command that brings no report proves that no client is listening.
    let maySendHandshake = !isLate && !widgetId && !url.searchParams.has('forigin');
    let ticks = 0;
    /** The info from the handshake that Sidecue used up, kept current for a client that the page creates later. */
    let initialInfo: Fields | undefined;

    const send = (message: object): void => post(JSON.stringify({ ...message, id, channel: 'widget' }));
    const call = (func: string, ...args: unknown[]): void => {
      send({ event: 'command', func, args });
      if (!maySendHandshake) ticks = 0;
      maySendHandshake = true;
    };

    /** Sends the page's client the two messages with which the frame would have answered its handshake. */
    const replayHandshake = (info: Fields): void => {
      // Firefox rejects a window of another process as a source. The client checks only the origin and the id.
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
    if (videoId) {
      player.describe({ mediaKey: `youtube:${videoId}` });
      player.setVersions(versionsOfEmbed(frame, videoId));
    }
    const commands = {
      ...commandsOf(player, call),
      hideCaptions(hides: boolean) {
        if (hides) call('unloadModule', 'captions');
      },
    };

    if (hasApiSwitch(embed, 'enablejsapi')) {
      whileOnlyRoute((signal) => {
        ticks = 0;
        player.offer(commands);
        const tryHandshake = (): void => {
          if (isReceiving || !maySendHandshake) return;
          ticks++;
          if (ticks < TICKS_BEFORE_HANDSHAKE) return;
          id = OWN_LISTENER_ID;
          send({ event: 'listening' });
          hasSentHandshake = true;
        };
        every(HANDSHAKE_INTERVAL_MS, tryHandshake, signal);
      });
    }

    return {
      loaded() {
        isReceiving = false;
      },
      receive(message) {
        if (message.channel !== 'widget' || typeof message.event !== 'string' || message.event === 'readyToListen')
          return;
        const info = fieldsOf(message.info);
        isReceiving = true;
        id = message.id;
        if (message.event === 'initialDelivery' && hasSentHandshake && id === OWN_LISTENER_ID) initialInfo = {};
        if (message.event === 'initialDelivery' || message.event === 'infoDelivery') {
          if (initialInfo) initialInfo = { ...initialInfo, ...info };
          applyInfo(player, info, call);
        } else if (message.event === 'onError') {
          const detail = typeof message.info === 'number' ? String(message.info) : '';
          player.update({ fault: { code: FAULT_BY_CODE[detail] ?? 'playerError', detail } });
        }
        if (initialInfo && id !== OWN_LISTENER_ID) {
          replayHandshake(initialInfo);
          initialInfo = undefined;
        }
        player.answered(commands);
      },
    };
  },
};

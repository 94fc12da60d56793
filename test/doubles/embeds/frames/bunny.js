// A stand-in for Bunny Stream's player. Its speed can be set but not asked for. The event's value is a guess.
import { isWithin, media, onMedia } from './frame.js';
import { startReceiver } from './receiver.js';

playerjs.METHODS.SETPLAYBACKRATE = 'setPlaybackRate';
playerjs.EVENTS.PLAYBACKRATECHANGE = 'playbackratechange';

const receiver = startReceiver();
receiver.on('setPlaybackRate', (rate) => {
  if (isWithin(rate, 0.25, 4)) media.playbackRate = rate;
});
onMedia({ ratechange: () => receiver.emit('playbackratechange', media.playbackRate) });

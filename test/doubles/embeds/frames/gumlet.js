// A stand-in for Gumlet's player. Its events for speed and volume carry no value, so a client has to ask.
import { media, onMedia } from './frame.js';
import { startReceiver } from './receiver.js';

const receiver = startReceiver();
onMedia({
  seeked: () => receiver.emit('seeked', { seconds: media.currentTime, duration: media.duration }),
  ratechange: () => receiver.emit('playbackRateChange'),
  volumechange: () => receiver.emit('volumeChange'),
});

import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as media from 'mediabunny';
import { waitFor } from '@/scripts/browsers/session';
import { serveOpenAi } from '../doubles/recognisers/openai';
import { SPEECH, storeServers, sum, TONES } from '../harness/generating';
import { extensionMemory } from '../harness/process-memory';
import { serveBytes } from '../harness/server';
import { driverOf, inChromium, panelFor, SITE, target } from './support';

/** The fixture's sound over and over, with filler for a picture of 100 kbit/s, so that both files exceed any cache. */
async function recordingOf(seconds) {
  const input = new media.Input({
    source: new media.BufferSource(readFileSync(`test${TONES}`)),
    formats: [media.WEBM],
  });
  const track = await input.getPrimaryAudioTrack();
  const packets = [];
  for await (const packet of new media.EncodedPacketSink(track).packets()) packets.push(packet);
  const source = new media.EncodedAudioPacketSource('opus');
  const output = new media.Output({ format: new media.WebMOutputFormat(), target: new media.BufferTarget() });
  const picture = new media.EncodedVideoPacketSource('vp8');
  output.addAudioTrack(source);
  output.addVideoTrack(picture);
  await output.start();
  const decoderConfig = await track.getDecoderConfig();
  const filler = { decoderConfig: { codec: 'vp8', codedWidth: 64, codedHeight: 36 } };
  for (let at = 0; at < seconds * 50; at++) {
    if (at % 50 === 0) await picture.add(new media.EncodedPacket(new Uint8Array(12_500), 'key', at / 50, 1), filler);
    await source.add(packets[at % 5000].clone({ timestamp: at / 50, duration: 0.02 }), { decoderConfig });
  }
  await output.finalize();
  return Buffer.from(output.target.buffer);
}

async function measure(seconds) {
  const bytes = await recordingOf(seconds);
  return inChromium(async ({ session, server }) => {
    server.route(`${SITE}/long.webm`, serveBytes(bytes, 'audio/webm'));
    server.route(`${SITE}/long`, '<!doctype html><audio controls preload="metadata" src="/long.webm"></audio>');
    const { panel } = await panelFor(session, `${SITE}/long`);
    const [driver, devTools] = [driverOf(panel), await panel.createCDPSession()];
    const peak = { live: 0, process: 0, withGarbage: 0 };
    const api = serveOpenAi(server, SPEECH);
    api.before = async () => {
      peak.withGarbage = Math.max(peak.withGarbage, await extensionMemory(session.browser, 'RssAnon'));
      // A range that is read ahead may be on its way through the port.
      await setTimeout(400);
      await devTools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
      peak.live = Math.max(peak.live, (usedSize + backingStorageSize) / 2 ** 20);
      peak.process = Math.max(peak.process, await extensionMemory(session.browser, 'RssAnon'));
    };
    await panel.evaluate(storeServers, { openai: { address: SPEECH } });
    await driver.click('Generate transcript');
    await driver.click('Send audio');
    const began = performance.now();
    await waitFor(
      'the end',
      () => panel.evaluate(() => /is ready/.test(document.querySelector('.generate h2').textContent)),
      3e6,
    );
    const speed = seconds / ((performance.now() - began) / 1000);
    console.log(
      `${seconds / 60} min in ${api.heard.length} pieces (${(sum(api.heard) / 60).toFixed(1)} min sent), ` +
        `${speed.toFixed(0)}× as fast as playback: at most ${peak.process.toFixed(0)} MB in the process (${peak.withGarbage.toFixed(0)} before a collection), ` +
        `${peak.live.toFixed(1)} MB of live heap and buffers`,
    );
    return peak;
  });
}

const [short, long] = [await measure(600), await measure(3 * 3600)];
for (const [key, name] of Object.entries({ process: 'The process', live: 'Live memory' })) {
  const ratio = long[key] / short[key];
  target(`${name} for three hours is ${ratio.toFixed(2)} times that for ten minutes`, ratio <= 1.5);
}

// A stand-in for Able Player 4. It wraps each `[data-able-player]` in its own markup, disables every native track, and
// keeps the cues that it parses itself. It reads WebVTT alone.
{
  const seconds = (stamp) => stamp.split(':').reduce((total, part) => total * 60 + Number(part), 0);

  async function readCues(src) {
    const text = await fetch(src).then(
      (response) => response.text(),
      () => '',
    );
    return [...text.matchAll(/^([\d:.]+) --> ([\d:.]+).*\n((?:.+\n?)+)/gm)].map(([, start, end, lines]) => ({
      start: seconds(start),
      end: seconds(end),
      components: { type: 'internal', tagName: '', children: [{ type: 'string', value: lines.trim() }] },
    }));
  }

  class AblePlayer {
    captions = [];

    constructor(media) {
      this.media = media;
      AblePlayer.lastCreated = this;
      this.#wrap();
      this.#loadTracks();
    }

    playMedia() {
      this.media.play().catch(() => undefined);
    }

    pauseMedia() {
      this.media.pause();
    }

    seekTo(time) {
      this.media.currentTime = time;
    }

    #wrap() {
      const { media } = this;
      const wrapper = Object.assign(document.createElement('div'), { className: 'able-wrapper' });
      wrapper.innerHTML = `<div class="able"><div class="able-media-container"></div><div class="able-player">
        <div class="able-controller"><button class="able-button-handler-play">Play</button></div></div></div>`;
      media.replaceWith(wrapper);
      media.controls = false;
      wrapper.querySelector('.able-media-container').append(media);
      const button = wrapper.querySelector('button');
      button.addEventListener('click', () => (media.paused ? this.playMedia() : this.pauseMedia()));
      for (const type of ['play', 'pause']) {
        media.addEventListener(type, () => button.replaceChildren(media.paused ? 'Play' : 'Pause'));
      }
    }

    async #loadTracks() {
      const elements = [...this.media.querySelectorAll('track')];
      for (const { track } of elements) track.mode = 'disabled';
      for (const { kind, src, srclang, label, default: def } of elements) {
        if (kind !== 'captions' && kind !== 'subtitles') continue;
        this.captions.push({ language: srclang, label, def, cues: await readCues(src) });
      }
    }
  }

  Object.assign(window, { AblePlayer, AblePlayerInstances: [] });

  const start = () => {
    for (const media of document.querySelectorAll(':is(audio, video)[data-able-player]')) {
      window.AblePlayerInstances.push(new AblePlayer(media));
    }
  };
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
}

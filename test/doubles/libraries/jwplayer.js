// A stand-in for JW Player 8. It replaces its element with a `.jwplayer` wrapper, has no `<track>`, and gives its video
// a source only when playback is asked for. It reads WebVTT alone. `standIn` on a player has startAd() and endAd().
{
  const players = [];
  const KINDS = ['captions', 'metadata', 'thumbnails', 'chapters'];
  const seconds = (stamp) => stamp.split(':').reduce((total, part) => total * 60 + Number(part), 0);

  const toItem = ({ tracks = [], ...item }) => ({
    ...item,
    sources: item.sources ?? [{ file: item.file }],
    tracks: tracks
      .filter(({ file }) => file)
      .map((track) => ({
        ...track,
        kind: KINDS.includes(track.kind) ? track.kind : 'captions',
        default: Boolean(track.default),
      })),
  });

  async function sideload(track) {
    track.data = [];
    const text = await fetch(track.file).then(
      (response) => response.text(),
      () => '',
    );
    const blocks = text.matchAll(/^([\d:.]+) --> ([\d:.]+).*\n((?:.+\n?)+)/gm);
    track.data = [...blocks].map(([, start, end, lines]) => new VTTCue(seconds(start), seconds(end), lines.trim()));
  }

  function createPlayer(element) {
    const wrapper = Object.assign(document.createElement('div'), { id: element.id });
    wrapper.innerHTML = '<div class="jw-wrapper"><div class="jw-media"><video class="jw-video"></video></div></div>';
    const media = Object.assign(wrapper.querySelector('video'), { width: 320, height: 180 });
    let listeners = [];
    let playlist = [];
    let index = 0;
    let captionsIndex = 0;
    let state = 'idle';
    /** The main content's position while an ad has the video element. */
    let heldTime;

    const item = () => playlist[index];
    const isInAd = () => heldTime !== undefined;
    const captionTracks = () => item()?.tracks.filter(({ kind }) => kind === 'captions') ?? [];

    function emit(type, values) {
      for (const listener of listeners.filter(({ name }) => name === type)) listener.callback({ ...values, type });
    }

    function become(newstate, event) {
      const oldstate = state;
      state = newstate;
      wrapper.className = `jwplayer jw-state-${state}${isInAd() ? ' jw-flag-ads' : ''}`;
      if (event) emit(event, { oldstate, newstate });
    }

    function select(chosen) {
      index = chosen;
      media.removeAttribute('src');
      media.load();
      become('idle');
      captionTracks().forEach(sideload);
      captionsIndex = captionTracks().findLastIndex((track) => track.default) + 1;
      emit('playlistItem', { index, item: item() });
      emit('captionsList', { tracks: api.getCaptionsList(), track: captionsIndex });
    }

    const commands = {
      setup(config) {
        element.replaceWith(wrapper);
        playlist = (config.playlist ?? [config]).map(toItem);
        select(0);
        setTimeout(() => emit('ready'));
      },
      load(items) {
        playlist = [items].flat().map(toItem);
        select(0);
      },
      remove() {
        media.pause();
        wrapper.replaceWith(element);
        players.splice(players.indexOf(api), 1);
        emit('remove');
      },
      on: (name, callback) => listeners.push({ name, callback }),
      off(name, callback) {
        listeners = listeners.filter(
          (each) => (name && each.name !== name) || (callback && each.callback !== callback),
        );
      },
      play() {
        if (!media.src) media.src = item().sources[0].file;
        media.play().catch(() => undefined);
      },
      pause: () => media.pause(),
      seek(offset) {
        if (isInAd()) return;
        emit('seek', { position: media.currentTime, offset });
        if (state === 'idle') api.play();
        media.currentTime = offset;
      },
      playlistItem(chosen) {
        if (!playlist[chosen]) return;
        select(chosen);
        api.play();
      },
      playlistNext: () => api.playlistItem(index + 1),
      playlistPrev: () => api.playlistItem(index - 1),
      setVolume: (level) => Object.assign(media, { volume: Math.min(Math.max(level, 0), 100) / 100 }),
      setMute: (muted = !media.muted) => Object.assign(media, { muted }),
      setPlaybackRate: (rate) => Object.assign(media, { playbackRate: Math.min(Math.max(rate, 0.25), 4) }),
      setCurrentCaptions(track) {
        captionsIndex = track;
        emit('captionsChanged', { tracks: api.getCaptionsList(), track });
      },
    };

    const api = {
      id: element.id,
      getContainer: () => (playlist.length ? wrapper : element),
      getState: () => state,
      getPosition: () => heldTime ?? media.currentTime,
      getDuration: () => media.duration || 0,
      getVolume: () => Math.round(media.volume * 100),
      getMute: () => media.muted,
      getPlaybackRate: () => media.playbackRate,
      getPlaylist: () => playlist,
      getPlaylistIndex: () => index,
      getPlaylistItem: (at = index) => playlist[at],
      getCurrentCaptions: () => captionsIndex,
      getCaptionsList: () => [
        { id: 'off', label: 'Off' },
        ...captionTracks().map(({ file, label = 'Unknown CC' }) => ({ id: file, label })),
      ],
      getConfig: () => ({
        state,
        playlist,
        playlistItem: item(),
        captionsTrack: captionTracks()[captionsIndex - 1] ?? null,
      }),
      standIn: {
        startAd() {
          heldTime = media.currentTime;
          media.src = '/media/talk.ogg';
          become('buffering', 'adBreakStart');
          api.play();
        },
        endAd() {
          media.src = item().sources[0].file;
          media.currentTime = heldTime;
          heldTime = undefined;
          become('buffering', 'adBreakEnd');
          api.play();
        },
      },
    };
    for (const [name, run] of Object.entries(commands)) {
      api[name] = (...values) => {
        run(...values);
        return api;
      };
    }

    const reactions = {
      playing: () => become('playing', isInAd() ? 'adPlay' : 'play'),
      pause: () => media.ended || become('paused', isInAd() ? 'adPause' : 'pause'),
      waiting: () => become('buffering', !isInAd() && 'buffer'),
      seeked: () => emit('seeked'),
      timeupdate: () => emit(isInAd() ? 'adTime' : 'time', { position: media.currentTime, duration: media.duration }),
      ratechange: () => emit('playbackRateChanged', { playbackRate: media.playbackRate }),
      volumechange() {
        emit('volume', { volume: api.getVolume() });
        emit('mute', { mute: media.muted });
      },
      ended() {
        if (isInAd()) return api.standIn.endAd();
        become('complete', 'complete');
        api.playlistNext();
      },
    };
    for (const [type, react] of Object.entries(reactions)) media.addEventListener(type, react);
    players.push(api);
    return api;
  }

  // Asking for an element that has no player makes one, and a query that finds nothing gets an object with no API.
  window.jwplayer = (query) => {
    const element = typeof query === 'string' ? document.getElementById(query) : query;
    const known = element?.nodeType ? players.find(({ id }) => id === element.id) : players[query || 0];
    return known ?? (element?.nodeType ? createPlayer(element) : { registerPlugin: () => undefined });
  };
}

// What YouTube's pages hold beside the player of player.js.
function otherPlayer(id, methods) {
  const element = Object.assign(document.createElement('div'), { id, className: 'html5-video-player' }, methods);
  element.append(Object.assign(document.createElement('video'), { width: 320, height: 180, muted: true }));
  return element;
}

// Since 2026, an embed's controls are a layer outside its player.
if (CONFIG.isEmbed && !CONFIG.opaque) {
  const controls = { id: 'player-controls', className: 'ytPlayerControlsContainerHost' };
  document.body.append(Object.assign(document.createElement('div'), controls));
}

// The site is one document, which keeps the watch page's player while it shows Shorts.
if (CONFIG.isShort) {
  const idle = otherPlayer('movie_player', { getPlayerState: () => -1, getVideoData: () => ({}) });
  document.body.prepend(Object.assign(idle, { hidden: true }));
}

Object.assign(standIn, {
  /** Plays the preview that a thumbnail shows under the pointer. */
  hoverOver(id) {
    const preview = otherPlayer('inline-preview-player', {
      isInline: () => true,
      getPlayerState: () => 1,
      getVideoData: () => ({ video_id: id, title: CONFIG.responses[id].videoDetails.title }),
      getPlayerResponse: () => CONFIG.responses[id],
    });
    document.body.append(preview);
    return Object.assign(preview.firstChild, { src: '/media/recap.webm' }).play();
  },
  /** Scrolls to another Short, whose slot takes over the one player. */
  scrollToShort(id) {
    history.pushState(null, '', `/shorts/${id}`);
    document.body.appendChild(document.createElement('ytd-reel-video-renderer')).append(player);
    standIn.api.loadVideoById(id);
  },
});

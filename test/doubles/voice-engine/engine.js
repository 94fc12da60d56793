// A stand-in for a voice, behind Chromium's real speech APIs. It speaks for as long as the test's server holds its request.
chrome.ttsEngine.onSpeak.addListener(async (text, { rate }, tell) => {
  tell({ type: 'start' });
  await fetch(`https://voice.test/speak?${new URLSearchParams({ text, rate })}`);
  tell({ type: 'end' });
});
chrome.ttsEngine.onStop.addListener(() => undefined);

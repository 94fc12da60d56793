/** A stand-in for the Web Speech API's synthesis, since test browsers have no voices. It speaks until told to finish. */
export function installSpeech() {
  const queue = [];
  const settle = (utterance, error) => utterance?.tell(error ? 'error' : 'end', error);
  const provide = (name, value) => Object.defineProperty(globalThis, name, { value, configurable: true });

  provide(
    'SpeechSynthesisUtterance',
    class {
      #listeners = [];
      constructor(text) {
        this.text = text;
      }
      addEventListener(type, listener) {
        this.#listeners.push([type, listener]);
      }
      tell(type, error) {
        for (const [wanted, listener] of this.#listeners) if (wanted === type) listener({ type, error });
      }
    },
  );
  provide('standInSpeech', { spoken: [], finish: (error) => settle(queue.shift(), error) });
  provide('speechSynthesis', {
    getVoices: () => [
      { name: 'Online English', lang: 'en-US', localService: false, default: true },
      { name: 'English', lang: 'en-GB', localService: true, default: false },
      { name: 'German', lang: 'de-DE', localService: true, default: false },
    ],
    speak(utterance) {
      queue.push(utterance);
      standInSpeech.spoken.push({ ...utterance, voice: utterance.voice?.name });
    },
    cancel() {
      for (const utterance of queue.splice(0)) settle(utterance, 'interrupted');
    },
  });
}

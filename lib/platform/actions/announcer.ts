const QUIET_MS = 500;

/** Announces only the last phrase of a burst of actions, once no further action has come for a moment. */
export class Announcer {
  #latestId = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly say: (phrase: string) => void) {}

  async tell(outcome: Promise<string>): Promise<void> {
    const id = ++this.#latestId;
    clearTimeout(this.#timer);
    const phrase = await outcome;
    if (phrase && id === this.#latestId) this.#timer = setTimeout(() => this.say(phrase), QUIET_MS);
  }
}

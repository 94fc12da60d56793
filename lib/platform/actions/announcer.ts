const QUIET_TIME = 500;

/** Folds a burst of actions into one phrase: that of the last, once all are done and no other has come for a moment. */
export class Announcer {
  #turns = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly say: (phrase: string) => void) {}

  async tell(outcome: Promise<string>): Promise<void> {
    const turn = ++this.#turns;
    clearTimeout(this.#timer);
    const phrase = await outcome;
    if (phrase && turn === this.#turns) this.#timer = setTimeout(() => this.say(phrase), QUIET_TIME);
  }
}

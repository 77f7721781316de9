// Sends the user's actions to Python, in order, until each is acknowledged.
const RESEND_AFTER = 2500;

export class Outbox {
  #browser = Math.random().toString(36).slice(2);
  #count = 0;
  #timer;
  pending = [];
  transport = () => {};

  constructor(onStall) {
    this.onStall = onStall;
  }

  send(action) {
    this.pending.push({ ...action, number: ++this.#count });
    this.#flush();
  }

  acknowledge([browser, number]) {
    if (browser === this.#browser) this.pending = this.pending.filter((action) => action.number > number);
    if (!this.pending.length) this.stop();
  }

  stop() {
    clearTimeout(this.#timer);
    this.onStall(false);
  }

  #flush() {
    this.transport({ browser: this.#browser, actions: this.pending });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.onStall(true);
      this.#flush();
    }, RESEND_AFTER);
  }
}

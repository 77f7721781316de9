// Sends the user's actions to Python, in order, until each is acknowledged. One batch travels at
// a time, so that a burst of actions leaves no queue of outdated replies to draw.
const RESEND_AFTER = 2500;

export class Outbox {
  #browser = Math.random().toString(36).slice(2);
  #count = 0;
  #sent = 0;
  #timer;
  pending = [];
  transport = () => {};

  constructor(onStall) {
    this.onStall = onStall;
  }

  send(action) {
    this.pending.push({ ...action, number: ++this.#count });
    if (this.pending.length === 1) this.#flush();
  }

  acknowledge([browser, number]) {
    if (browser === this.#browser) this.pending = this.pending.filter((action) => action.number > number);
    if (this.pending.some((action) => action.number <= this.#sent)) return;
    this.stop();
    if (this.pending.length) this.#flush();
  }

  stop() {
    clearTimeout(this.#timer);
    this.onStall(false);
  }

  #flush() {
    this.#sent = this.#count;
    this.transport({ browser: this.#browser, actions: this.pending });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.onStall(true);
      this.#flush();
    }, RESEND_AFTER);
  }
}

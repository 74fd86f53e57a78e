import { createHmac, randomUUID } from 'node:crypto';

/** Signs and sends webhooks, and keeps the log that an App can ask to have redelivered. */
export class Webhooks {
  deliveries = [];
  /** Where to send to. With several addresses they take turns, as behind a load balancer. */
  urls = [];
  /** Given an event and a function that sends it, decides when and how often. */
  route = (event, send) => send();
  #turn = 0;
  #inFlight = new Set();

  constructor(secret) {
    this.secret = secret;
  }

  emit(name, payload) {
    const event = { guid: randomUUID(), name, payload };
    return this.route(event, () => this.send(event));
  }

  /** Gives the status of the answer, or 0 if there was none. GitHub does not try again. */
  async send(event) {
    const url = this.urls[this.#turn++ % this.urls.length];
    if (!url) return 0;
    const body = JSON.stringify(event.payload);
    const headers = {
      'content-type': 'application/json',
      'x-github-event': event.name,
      'x-github-delivery': event.guid,
      'x-hub-signature-256': `sha256=${createHmac('sha256', this.secret).update(body).digest('hex')}`,
    };
    const sent = fetch(url, { method: 'POST', headers, body, signal: AbortSignal.timeout(10_000) }).then(
      async (response) => (await response.text(), response.status),
      () => 0,
    );
    this.#inFlight.add(sent);
    const status = await sent.catch(() => 0);
    this.#inFlight.delete(sent);
    this.deliveries.push({
      id: this.deliveries.length + 1,
      guid: event.guid,
      delivered_at: new Date().toISOString(),
      status_code: status,
      event,
    });
    return status;
  }

  /** Resolves when no delivery is under way, those that the App's own writes cause included. */
  async settled() {
    while (this.#inFlight.size > 0) await Promise.allSettled(this.#inFlight);
  }
}

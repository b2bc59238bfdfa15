import { afterAll, afterEach, beforeAll, setSystemTime } from "bun:test";
import { Client } from "pg";
import type Stripe from "stripe";
import { payAt } from "@/sandbox/client";
import { RemoteControl } from "@/sandbox/remote-control";
import { type RunningSandbox, type SandboxOptions, startSandbox } from "@/sandbox/start";
import { createTestDatabase } from "./database";
import { sdkAt, sessionParams } from "./stripe-sdk";

const SECRETS = { secret: "whsec_platform", connectSecret: "whsec_connect" };

/** A sandbox with no marketplace around it, and a webhook that checks signatures with the SDK. */
class Bench {
  received: Stripe.Event[] = [];
  webhookStatus = 200;
  options!: SandboxOptions;
  running!: RunningSandbox;
  stripe!: Stripe;
  control!: RemoteControl;

  async start(changes: Partial<SandboxOptions> = {}) {
    this.running = await startSandbox({ ...this.options, ...changes });
    this.stripe = sdkAt(this.running.url);
    this.control = new RemoteControl(this.running.url);
  }

  async receive(request: Request) {
    const body = await request.text();
    const secret = JSON.parse(body).account ? SECRETS.connectSecret : SECRETS.secret;
    const signature = request.headers.get("stripe-signature")!;
    this.received.push(await this.stripe.webhooks.constructEventAsync(body, signature, secret));
    return new Response(null, { status: this.webhookStatus });
  }

  /** The types of the events that have arrived about one object. */
  heard(id: string) {
    return this.received
      .filter(({ data }) => "id" in data.object && data.object.id === id)
      .map(({ type }) => type);
  }

  async openSession(changes: Stripe.Checkout.SessionCreateParams = {}) {
    const session = await this.stripe.checkout.sessions.create(sessionParams(changes));
    return { ...session, url: session.url! };
  }

  /** Until the end of the test. An event on its way would arrive with a signature that is too old. */
  async skipMinutes(minutes: number) {
    await this.control.deliverEvents();
    setSystemTime(Date.now() + minutes * 60_000);
  }

  /** Every write waits until this is released. */
  async blockWrites() {
    const client = new Client({ connectionString: this.options.databaseUrl });
    await client.connect();
    await client.query("begin; lock sandbox.objects in exclusive mode");
    return { release: () => client.query("rollback"), [Symbol.asyncDispose]: () => client.end() };
  }

  /** The ID of a charge of 10.00. */
  async charge(card?: string) {
    const group = crypto.randomUUID();
    await payAt((await this.openSession({ payment_intent_data: { transfer_group: group } })).url, card);
    return (await this.stripe.charges.list({ transfer_group: group })).data[0]!.id;
  }
}

export function setUpSandbox() {
  const bench = new Bench();
  let webhook: Bun.Server<undefined>;

  beforeAll(async () => {
    webhook = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: (request) => bench.receive(request) });
    const databaseUrl = await createTestDatabase();
    bench.options = {
      databaseUrl,
      currency: "USD",
      locale: "en-US",
      webhook: { url: webhook.url.href, ...SECRETS },
    };
    await bench.start();
  });

  afterEach(async () => {
    setSystemTime();
    bench.webhookStatus = 200;
    await bench.control.clearFaults();
    await bench.control.releaseEvents();
  });

  afterAll(async () => {
    await bench.running[Symbol.asyncDispose]();
    await webhook.stop(true);
  });
  return bench;
}

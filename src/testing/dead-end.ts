import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** A loopback port that hangs up on everybody: a service that is down, or a proxy that lets nothing out. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { port, address: `127.0.0.1:${port}`, [Symbol.dispose]: () => void server.close() };
}

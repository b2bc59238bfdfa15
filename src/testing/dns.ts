import { createSocket } from "node:dgram";
import { once } from "node:events";

function questionIn(query: Buffer) {
  const labels = [];
  let at = 12;
  for (; query[at]; at += query[at]! + 1) labels.push(query.toString("latin1", at + 1, at + 1 + query[at]!));
  return { name: labels.join(".").toLowerCase(), end: at + 5 };
}

/** A name server on loopback that knows only the TXT records put in `records`. */
export async function startDnsServer() {
  const records = new Map<string, string>();
  const socket = createSocket("udp4", (query, { port, address }) => {
    const { name, end } = questionIn(query);
    const value = records.get(name);
    const header = [...query.subarray(0, 2), 0x85, value ? 0x80 : 0x83, 0, 1, 0, value ? 1 : 0, 0, 0, 0, 0];
    const answer = value
      ? [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 0, 0, value.length + 1, value.length, ...Buffer.from(value)]
      : [];
    socket.send(Buffer.from([...header, ...query.subarray(12, end), ...answer]), port, address);
  });
  await once(socket.bind(0, "127.0.0.1"), "listening");
  return { records, address: `127.0.0.1:${socket.address().port}`, stop: () => void socket.close() };
}

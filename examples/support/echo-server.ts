// A TCP server in a process of its own, so that an example can kill it. It prints its port.
import { createServer, type AddressInfo } from "node:net";

const server = createServer((socket) => socket.on("error", () => socket.destroy()).pipe(socket));
server.listen(Number(process.argv[2]), "127.0.0.1", () =>
  console.log((server.address() as AddressInfo).port),
);
// It ends with whoever started it.
process.stdin.on("end", () => process.exit()).resume();

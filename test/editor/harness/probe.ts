// Evaluates functions in the editor's extension host. A small extension there connects back to a private socket.
import { EventEmitter, once } from 'node:events';
import net from 'node:net';
import { createInterface } from 'node:readline';
import { sourceOf, type Extension, type VSCode } from './extensions';

export const probeExtension: Extension = {
  name: 'probe',
  activate: (vscode) => {
    const socket = process.getBuiltinModule('node:net').connect(process.env.PROBE_SOCKET!);
    const lines = process.getBuiltinModule('node:readline').createInterface(socket);
    lines.on('line', async (line) => {
      const { id, source, args } = JSON.parse(line);
      try {
        const value = await new Function(`return ${source}`)()(vscode, ...args);
        socket.write(`${JSON.stringify({ id, value })}\n`);
      } catch (error) {
        socket.write(`${JSON.stringify({ id, error: String(error) })}\n`);
      }
    });
  },
};

export class Probe {
  private readonly replies = new EventEmitter();
  private readonly server = net.createServer((socket) => this.adopt(socket));
  private socket?: net.Socket;
  private calls = 0;

  constructor(socketPath: string) {
    this.server.listen(socketPath).unref();
  }

  /** Resolves when the next extension host starts. */
  async nextHost(): Promise<void> {
    await once(this.server, 'connection', { signal: AbortSignal.timeout(120_000) });
  }

  async evaluate<A extends unknown[], R>(fn: (vscode: VSCode, ...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const id = String(++this.calls);
    // JSON would turn an undefined argument into null.
    while (args.length > 0 && args.at(-1) === undefined) args.pop();
    this.socket!.write(`${JSON.stringify({ id, source: sourceOf(fn), args })}\n`);
    const [{ value, error }] = await once(this.replies, id);
    if (error) throw new Error(`In the extension host: ${error}`);
    return value;
  }

  close(): void {
    this.socket?.destroy();
    this.server.close();
  }

  private adopt(socket: net.Socket): void {
    this.socket = socket;
    // A host that ends with its window resets the connection.
    createInterface(socket)
      .on('error', () => {})
      .on('line', (line) => {
        const reply = JSON.parse(line);
        this.replies.emit(reply.id, reply);
      });
  }
}

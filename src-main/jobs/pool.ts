import { availableParallelism } from 'node:os';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { Cancelled, InputError, messageOf } from '../model/errors.ts';
import type { Progress } from '../model/progress.ts';
import type { TaskMessage, TaskReply, TaskTable } from './worker-side.ts';

export interface Watcher {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export const CORES = availableParallelism();
const IDLE_MS = 60_000;

/** Runs the tasks of a worker script on other threads. */
export class WorkerPool<Tasks extends TaskTable> {
  readonly #threads: Piscina<TaskMessage, TaskReply>;

  #closed = false;

  constructor(script: URL) {
    // One more than the cores, so that a quick task never waits behind slow ones.
    this.#threads = new Piscina({ filename: script.href, minThreads: 0, maxThreads: CORES + 1, idleTimeout: IDLE_MS });
  }

  /**
   * Cancelling ends the task's thread at once. With `gently`, it waits for the task's next report of progress instead:
   * ending a thread that holds a SQLite connection can abort the whole process.
   */
  async run<Name extends keyof Tasks & string>(
    task: Name,
    input: Parameters<Tasks[Name]>[0],
    { signal, onProgress, gently = false }: Watcher & { gently?: boolean } = {},
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    if (signal?.aborted) throw new Cancelled();
    const { port1, port2: port } = new MessageChannel();
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelled, 0, 1);
    signal?.addEventListener('abort', cancel);
    port1.on('message', (progress: Progress) => onProgress?.(progress));
    const reply = await this.#threads
      .run({ task, input, port, cancelled }, { transferList: [port], signal: gently ? null : signal })
      .catch((error: unknown) => {
        if (signal?.aborted || this.#closed) throw new Cancelled();
        throw new Error(`The work stopped unexpectedly (${messageOf(error)}). Nothing was changed. Try again.`, {
          cause: error,
        });
      })
      .finally(() => {
        signal?.removeEventListener('abort', cancel);
        port1.close();
      });
    if ('refusal' in reply) throw new InputError(reply.refusal);
    return reply.result as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Cancel running tasks and wait for them first. */
  close(): Promise<void> {
    this.#closed = true;
    return this.#threads.destroy();
  }
}

import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Model } from '../../model.js';
import { packageFile } from '../../package-file.js';
import { threadsAllowed } from '../../thread-count.js';
import { type Batch, batchCount, type DrawJob, runBatch } from './batch.js';
import { type PortableDefinition, portableDefinition } from './portable-model.js';

/** A thread takes about as long to start as this many batches take to run. */
const BATCHES_A_THREAD = 12;
const MOST_THREADS = 4;
/** How many batches may be taken beyond the one that is due. This bounds the memory of those that wait. */
export const MOST_AHEAD = 16;
/** The places in the shared counters of the next batch to take, and of the one that is due. */
export const [NEXT, DUE] = [0, 1];

export interface WorkerTask {
  definition: PortableDefinition;
  job: DrawJob;
  counters: Int32Array;
  port: MessagePort;
}

export type WorkerMessage = [index: number, batch: Batch];

/**
 * Gives every batch in order, whichever thread ran it. This thread never waits: when it can take no further batch, it
 * runs the one that is due itself. So a thread that fails costs only time, and every error is raised here, in order.
 */
export function* runBatches(model: Model, job: DrawJob): Generator<Batch & { isOwn: boolean }> {
  const total = batchCount(job);
  const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const allowed = threadsAllowed(MOST_THREADS);
  const length = Math.min(allowed - 1, Math.floor(total / BATCHES_A_THREAD));
  const threads = Array.from({ length }, () => startThread(model, job, counters));
  const ready = new Map<number, (Batch & { isOwn: boolean }) | undefined>();
  const runHere = (index: number): Batch & { isOwn: boolean } => ({ ...runBatch(model, job, index), isOwn: true });
  try {
    for (let due = 0; due < total;) {
      for (const { port } of threads) {
        for (let received; (received = receiveMessageOnPort(port));) {
          const [index, batch] = received.message as WorkerMessage;
          if (index >= due) ready.set(index, { ...batch, isOwn: false });
        }
      }
      const index = ready.has(due) ? undefined : takeBatch(counters, total);
      if (index !== undefined && index > due) {
        try {
          ready.set(index, runHere(index));
        } catch {
          // It fails again when it is due, unless an earlier batch has failed by then.
          ready.set(index, undefined);
        }
        continue;
      }
      yield ready.get(due) ?? runHere(due);
      ready.delete(due++);
      Atomics.store(counters, DUE, due);
      Atomics.notify(counters, DUE);
    }
  } finally {
    for (const { worker, port } of threads) {
      port.close();
      void worker.terminate();
    }
  }
}

/** The next batch that no thread has taken, unless there is none or it is too far ahead. */
export function takeBatch(counters: Int32Array, total: number): number | undefined {
  for (;;) {
    const next = Atomics.load(counters, NEXT);
    if (next >= Math.min(total, Atomics.load(counters, DUE) + MOST_AHEAD)) return undefined;
    if (Atomics.compareExchange(counters, NEXT, next, next + 1) === next) return next;
  }
}

function startThread(model: Model, job: DrawJob, counters: Int32Array): { worker: Worker; port: MessagePort } {
  const { port1, port2 } = new MessageChannel();
  const workerData: WorkerTask = { definition: portableDefinition(model.definition), job, counters, port: port2 };
  const worker = new Worker(packageFile('lib', 'draws.worker.js'), { workerData, transferList: [port2], execArgv: [] });
  worker.on('error', () => undefined).unref();
  return { worker, port: port1 };
}

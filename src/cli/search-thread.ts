import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { directAccess } from '../destinations/directory/snapshot.js'
import type { Pattern } from '../query/search/pattern.js'
import { siftBatch, type Batch } from '../query/search/sieve.js'

interface Task {
  sift: { root: string; pattern: Pattern }
}

/** Sends batches to a thread, which starts with the first. */
export function secondThread(root: string, pattern: Pattern): ((batch: Batch) => void) | undefined {
  if (availableParallelism() < 2) return undefined
  let worker: Worker | undefined
  return (batch) => {
    // The bundle's files lie side by side. Whatever a thread that fails has left undone, the first one does.
    worker ??= new Worker(join(import.meta.dirname, 'worker.js'), {
      workerData: { sift: { root, pattern } } satisfies Task,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    }).on('error', () => undefined)
    worker.postMessage(batch)
  }
}

export function serveSifting(): void {
  const { root, pattern } = (workerData as Task).sift
  const files = directAccess(root)
  parentPort?.on('message', (batch: Batch) => {
    siftBatch(files, pattern, batch)
  })
}

import { exitWhenFlushed } from './setup/exit.js'
import { leaveWasmUnoptimised } from './setup/v8-flags.js'

// Node's warnings about what the libraries use are nothing that a user could act on.
process.removeAllListeners('warning')

// All share one bundle. `dist/action.js`, `dist/cli.js` and `dist/worker.js` each call one of these.

export async function runAction(): Promise<void> {
  leaveWasmUnoptimised()
  const { main } = await import('./action/main.js')
  await main()
  await exitWhenFlushed(process.stdout)
}

export async function runCommand(): Promise<void> {
  leaveWasmUnoptimised()
  // A reader such as `head` may stop early.
  process.stdout.on('error', () => process.exit())
  const { main } = await import('./cli/program.js')
  process.exitCode = await main(process.argv)
  await exitWhenFlushed(process.stdout, process.stderr)
}

export async function runWorker(): Promise<void> {
  const task = (await import('node:worker_threads')).workerData as object
  if ('sift' in task) (await import('./cli/search-thread.js')).serveSifting()
  else (await import('./redact/second-core.js')).serveScans()
}

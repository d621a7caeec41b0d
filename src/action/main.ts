import { headStart } from './head-start.js'

/** Loading the code takes as long as two round trips, so the slowest requests are sent before most of it is loaded. */
export async function main(): Promise<void> {
  const start = headStart()
  // A wrong input is reported by the step, which can redact the message.
  await start.catch(() => undefined)
  const { step } = await import('./step.js')
  await step(start)
}

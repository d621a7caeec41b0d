import { createContext, Script, type Context } from 'node:vm'
import { codeOf } from '../base/errors.js'

/** So few steps take well under a second, and the watch, which is a thread, would cost more than most such work. */
const HARMLESS_STEPS = 1e8

const call = new Script('task()')
let context: Context | undefined

/**
 * Runs synchronous work that uses a pattern from the user, which may backtrack without end.
 * Gives undefined when the work had to be stopped. `steps` is a bound on the work, if one is known.
 */
export function withinTime<T>(milliseconds: number, task: () => T, steps = Infinity): T | undefined {
  if (steps <= HARMLESS_STEPS) return task()
  context ??= createContext()
  context.task = task
  try {
    return call.runInContext(context, { timeout: Math.ceil(milliseconds) }) as T
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || error instanceof RangeError) return undefined
    throw error
  } finally {
    context.task = undefined
  }
}

import { createContext, Script, type Context } from 'node:vm'
import { codeOf } from '../base/errors.js'

const call = new Script('task()')
let context: Context | undefined

/**
 * Runs synchronous work that uses a pattern from the user, which may backtrack without end.
 * Gives undefined when the work had to be stopped.
 */
export function withinTime<T>(milliseconds: number, task: () => T): T | undefined {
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

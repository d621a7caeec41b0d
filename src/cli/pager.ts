/** Sends long output through the user's pager, as git does. */

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { getErrorCode } from '../base/errors.js'
import { isForPeople } from './colour.js'
import { endStatus } from './status-line.js'
import { write } from './terminal.js'

/** Makes less keep colours, quit if one screen is enough, and leave the text on the screen. */
const LESS_OPTIONS = 'FRX'
/** What a shell's status is when it cannot find or start a command. */
const NOT_STARTED_STATUSES = [126, 127]
const CLOSED_PIPE_CODES = ['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_PREMATURE_CLOSE']

/** Returns when the reader has quit. `startPattern` is a fixed pattern for the line at which less should open. */
export async function printPaged(chunks: AsyncIterable<string | Buffer>, startPattern?: string): Promise<void> {
  const command = isForPeople() ? findPager() : undefined
  if (!command) {
    for await (const chunk of chunks) await write(chunk)
    return
  }

  endStatus()
  // With R, less shows colours even if the user's own options lack it.
  const options = process.env.LESS === undefined ? LESS_OPTIONS : `${process.env.LESS} -R`
  const env = { ...process.env, LESS: startPattern ? `${options} -j5 +/${startPattern}` : options }
  const pager = spawn(command, { shell: true, stdio: ['pipe', 'inherit', 'inherit'], env })
  const exited = once(pager, 'exit') as Promise<[status: number | null]>
  // The pager handles Ctrl-C itself. If we ended first, it would be left fighting the shell for the terminal.
  process.on('SIGINT', () => undefined)

  try {
    await pipeline(chunks, pager.stdin)
  } catch (error) {
    // The reader may quit before the end.
    if (!CLOSED_PIPE_CODES.includes(getErrorCode(error) ?? '')) throw error
  } finally {
    await exited
  }
  const [status] = await exited
  if (NOT_STARTED_STATUSES.includes(status ?? 0)) throw new Error(`The pager "${command}" cannot be run. Check PAGER.`)
}

function findPager(): string | undefined {
  const { PAGER, PATH = '', TERM } = process.env
  if (PAGER !== undefined) return PAGER.trim() === 'cat' ? undefined : PAGER.trim()
  const program = process.platform === 'win32' ? 'less.exe' : 'less'
  const hasLess = PATH.split(delimiter).some((folder) => existsSync(join(folder, program)))
  return hasLess && TERM !== 'dumb' ? 'less' : undefined
}

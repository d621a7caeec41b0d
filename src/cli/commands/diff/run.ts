import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { getErrorCode, getErrorMessage } from '../../../base/errors.js'
import { compareLogs } from '../../../compare/compare.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { print, printJson } from '../../terminal.js'
import { formatComparison } from './output.js'

const READ_CHUNK_BYTES = 256 * 1024
const READ_ERRORS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

export interface DiffOptions {
  json?: boolean
}

export async function runDiff(oldPath: string, newPath: string, options: DiffOptions): Promise<number> {
  const comparison = await compareLogs(
    () => readLogFile(oldPath),
    () => readLogFile(newPath),
  )
  if (options.json) {
    const { versions, lines, omittedLineCount } = comparison
    await printJson({
      before: { path: oldPath },
      after: { path: newPath },
      versions,
      lines,
      omitted_lines: omittedLineCount,
    })
  } else {
    await print(formatComparison(comparison))
  }
  return EXIT_STATUS.ok
}

async function* readLogFile(path: string): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { highWaterMark: READ_CHUNK_BYTES })
  try {
    // An error reaches the reader through the returned stream, so the callback has nothing to do.
    yield* path.endsWith('.gz') ? pipeline(file, createGunzip(), () => undefined) : file
  } catch (error) {
    const reason = READ_ERRORS[getErrorCode(error) ?? ''] ?? getErrorMessage(error)
    throw new Error(`${path} cannot be read: ${reason}.`, { cause: error })
  }
}

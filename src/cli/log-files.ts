/** Log files that the user names, for the commands that also work with no archive. */

import { createReadStream, statSync } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { getErrorCode, getErrorMessage, SettingsError } from '../base/errors.js'
import type { GlobalOptions } from './config-file.js'

const READ_CHUNK_BYTES = 256 * 1024
const READ_ERRORS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

/** An argument may be a file or a build. A file that exists wins, unless --archive is given. */
export function isLogFile(argument: string, { archive }: GlobalOptions): boolean {
  if (argument === '-') return true
  try {
    return archive === undefined && !statSync(argument).isDirectory()
  } catch {
    // A link or a build's name need not even be a valid path.
    return false
  }
}

/** `given` has the options that the user has set, and that concern only an archive. */
export function refuseArchiveOptions(given: object, { archive }: GlobalOptions): void {
  const [option] = Object.entries({ ...given, archive }).find(([, value]) => value !== undefined) ?? []
  if (option) throw new SettingsError(`--${option} is for builds in an archive. Give either that or files.`)
}

/** `-` is standard input, and a `.gz` file is unpacked. */
export function openLogFile(path: string): AsyncIterable<Buffer> {
  const stream = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: READ_CHUNK_BYTES })
  // An error reaches the reader through the returned stream, so the callback has nothing to do.
  return path.endsWith('.gz') ? pipeline(stream, createGunzip(), () => undefined) : stream
}

export function describeReadError(path: string, error: unknown): string {
  return `${path} cannot be read: ${READ_ERRORS[getErrorCode(error) ?? ''] ?? getErrorMessage(error)}.`
}

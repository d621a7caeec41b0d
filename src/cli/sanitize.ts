import { randomUUID } from 'node:crypto'
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { chmod, open, realpath, rename, stat, type FileReadResult } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { ifMissing, messageOf, SettingsError } from '../base/errors.js'
import type { Finding } from '../redact/blanker.js'
import type { Redactor } from '../redact/redactor.js'
import { keepYoungHeapSmall } from '../setup/v8-flags.js'
import { messageCleaner, redactorFor } from '../setup/redaction.js'
import { count } from '../base/wording.js'
import { loadConfig, type GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { terminal } from './terminal.js'
import { tokensIn } from './tokens.js'

const CHUNK_BYTES = 1 << 20

/** Redacts files in place. Gives the exit status. */
export async function sanitize(paths: string[], options: GlobalOptions): Promise<number> {
  keepYoungHeapSmall()
  const knownValues = tokensIn(await loadEnvironment(options.env))
  const redactor = redactorFor((await loadConfig(options.config)).patterns, knownValues, true)
  const log = terminal(options.logLevel, messageCleaner(knownValues))
  for (const path of paths) {
    const found = await stat(path).catch(ifMissing)
    if (!found?.isFile()) throw new SettingsError(`${path} ${found ? 'is not a file' : 'does not exist'}.`)
  }
  let status = 0
  for (const path of paths) {
    try {
      const byRule = [...(await sanitizeFile(path, redactor))].map(
        ([rule, { found, line }]) => `${count(found, 'secret')} by ${rule}, from line ${line}`,
      )
      log.info(`${path}: ${byRule.length > 0 ? `redacted ${byRule.join('; ')}` : 'nothing to redact'}`)
    } catch (error) {
      log.error(`${path} is unchanged: ${messageOf(error)}`)
      status = 1
    }
  }
  return status
}

type Tally = Map<string, { found: number; line: number }>

/** The file is replaced in one step, and only if something was found. */
async function sanitizeFile(given: string, redactor: Redactor): Promise<Tally> {
  const path = await realpath(given)
  if (/[/\\]annex[/\\]objects[/\\]/.test(path)) throw new Error('git-annex holds it. Run "datalad unlock" on it first.')
  const draft = join(dirname(path), `.ci-archiver-${randomUUID()}`)
  const cleanUp = (): void => {
    rmSync(draft, { force: true })
  }
  const interrupt = (): never => {
    cleanUp()
    process.exit(130)
  }
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)
  try {
    const byRule = await writeRedacted(path, draft, redactor)
    if (byRule.size > 0) {
      await chmod(draft, (await stat(path)).mode)
      await rename(draft, path)
    }
    return byRule
  } finally {
    cleanUp()
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
  }
}

/** Most files are clean, so the draft is begun only at the first finding. */
async function writeRedacted(path: string, draft: string, redactor: Redactor): Promise<Tally> {
  const byRule: Tally = new Map()
  function report({ rule, line }: Finding): void {
    const tally = byRule.get(rule)
    if (tally) tally.found++
    else byRule.set(rule, { found: 1, line })
  }
  let output: number | undefined
  let clean = 0
  try {
    for await (const part of redactor.stream(chunksOf(path), 'log', report, 'lent')) {
      if (byRule.size === 0) {
        clean += part.length
        continue
      }
      if (output === undefined) {
        output = openSync(draft, 'wx', 0o600)
        for await (const chunk of chunksOf(path, clean)) writeFileSync(output, chunk)
      }
      writeFileSync(output, part)
    }
  } finally {
    if (output !== undefined) closeSync(output)
  }
  return byRule
}

/** Reads ahead, into two buffers by turns, since fresh memory costs more than the reading does. */
async function* chunksOf(path: string, length = Infinity): AsyncGenerator<Buffer> {
  const file = await open(path)
  const read = (buffer: Buffer): Promise<FileReadResult<Buffer>> => {
    const reading = file.read(buffer, 0, Math.min(length, CHUNK_BYTES))
    reading.catch(() => undefined)
    return reading
  }
  try {
    let spare: Buffer = Buffer.allocUnsafe(CHUNK_BYTES)
    for (let next = read(Buffer.allocUnsafe(CHUNK_BYTES)); ;) {
      const { buffer, bytesRead } = await next
      if (bytesRead === 0) return
      length -= bytesRead
      ;[next, spare] = [read(spare), buffer]
      yield buffer.subarray(0, bytesRead)
    }
  } finally {
    await file.close()
  }
}

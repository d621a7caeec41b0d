import { randomUUID } from 'node:crypto'
import { createReadStream, createWriteStream, rmSync } from 'node:fs'
import { chmod, realpath, rename, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { ifMissing, messageOf, SettingsError } from '../base/errors.js'
import type { Redactor } from '../redact/redactor.js'
import { keepYoungHeapSmall } from '../setup/heap.js'
import { messageCleaner, redactorFor } from '../setup/redaction.js'
import { count } from '../base/wording.js'
import { loadConfig, type GlobalOptions } from './config-file.js'
import { loadEnvironment } from './environment.js'
import { terminal } from './terminal.js'
import { tokensIn } from './tokens.js'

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

/** The file is replaced in one step, and only if something was found. */
async function sanitizeFile(given: string, redactor: Redactor): Promise<Map<string, { found: number; line: number }>> {
  const path = await realpath(given)
  if (/[/\\]annex[/\\]objects[/\\]/.test(path)) throw new Error('git-annex holds it. Run "datalad unlock" on it first.')
  const draft = join(dirname(path), `.ci-archiver-${randomUUID()}`)
  const byRule = new Map<string, { found: number; line: number }>()
  const cleanUp = (): void => {
    rmSync(draft, { force: true })
  }
  const interrupt = (): never => {
    cleanUp()
    process.exit(130)
  }
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)
  try {
    const redacted = redactor.stream(createReadStream(path, { highWaterMark: 1 << 20 }), 'log', ({ rule, line }) => {
      const earlier = byRule.get(rule)
      byRule.set(rule, { found: (earlier?.found ?? 0) + 1, line: earlier?.line ?? line })
    })
    await pipeline(redacted, createWriteStream(draft, { flags: 'wx', mode: 0o600, highWaterMark: 4 << 20 }))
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

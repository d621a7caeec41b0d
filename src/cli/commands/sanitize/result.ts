/** What the command has found in one file, and how it tells that. */

import { tmpdir } from 'node:os'
import { formatCount } from '../../../base/wording.js'
import { inspectFile } from '../../../download/packed/inspect.js'
import { describeSecret, type InspectedFile, type Inspection } from '../../../download/packed/inspection.js'
import type { SecretFinding } from '../../../redact/blanker.js'
import type { Redactor, SecondPass } from '../../../redact/redactor.js'
import type { Terminal } from '../../terminal.js'

type SecretsByRule = Map<string, { count: number; firstLine: number }>

export interface FileResult {
  path: string
  secrets: SecretsByRule
  /** What was found in it that cannot be blanked. */
  inspection?: Inspection
  /** Why it could not be redacted. */
  error?: string
}

export function countSecret(secrets: SecretsByRule, { rule, line }: SecretFinding): void {
  const found = secrets.get(rule)
  if (found) found.count++
  else secrets.set(rule, { count: 1, firstLine: line })
}

export function inspect(
  redactor: Redactor,
  secondPass: SecondPass | undefined,
  file: InspectedFile,
): Promise<Inspection> {
  const scans = [redactor.strictScan, secondPass?.scan].filter((scan) => scan !== undefined)
  return inspectFile({ scans, scratch: tmpdir() }, file)
}

export function hasFailed({ error, inspection }: FileResult): boolean {
  return error !== undefined || inspection?.secret !== undefined
}

export function printResult(log: Terminal, { path, secrets, inspection = {}, error }: FileResult): void {
  if (error !== undefined) {
    log.error(`${path} is unchanged: ${error}`)
    return
  }
  const { secret, unscanned } = inspection
  if (secrets.size > 0) log.info(`${path}: redacted ${describeSecrets(secrets)}`)
  if (secret) log.error(`${path} holds a secret that cannot be blanked: ${describeSecret(secret)}`)
  else if (unscanned) log.warning(`${path} was not scanned in full: ${unscanned}`)
  else if (secrets.size === 0) log.info(`${path}: nothing to redact`)
}

function describeSecrets(secrets: SecretsByRule): string {
  const descriptions = [...secrets].map(
    ([rule, found]) => `${formatCount(found.count, 'secret')} by ${rule}, from line ${found.firstLine}`,
  )
  return descriptions.join('; ')
}

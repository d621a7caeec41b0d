/**
 * Redacts standard input to standard output. The last line may name a value that the first one holds, so nothing is
 * written before the input has ended. Until then the text waits in a file that has no name.
 */

import { closeSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { pipeline } from 'node:stream/promises'
import { readDescriptor } from '../../../download/spool.js'
import { openNamelessFile } from '../../../base/nameless-file.js'
import { createSecondPass, type Redactor } from '../../../redact/redactor.js'
import type { FoundValues } from '../../../redact/repeats/found-values.js'
import { countSecret, hasFailed, inspect, type FileResult } from './result.js'

/** Writes nothing if the input holds a secret that cannot be blanked. `values` is filled with what is found. */
export async function filterStandardInput(redactor: Redactor, values: FoundValues): Promise<FileResult> {
  const result: FileResult = { path: 'standard input', secrets: new Map() }
  const onFinding = countSecret.bind(undefined, result.secrets)
  const descriptor = openNamelessFile(tmpdir())
  try {
    let bytes = 0
    for await (const redacted of redactor.rememberIn(values).stream(process.stdin, 'log', onFinding, 'lent')) {
      writeFileSync(descriptor, redacted)
      bytes += redacted.length
    }

    const open = (): AsyncIterable<Buffer> => readDescriptor(descriptor, bytes)
    const secondPass = createSecondPass(values)
    const openRedacted = (): AsyncIterable<Buffer> => secondPass?.stream(open(), 'log', () => undefined) ?? open()
    result.inspection = await inspect(redactor, secondPass, { open: openRedacted, bytes, isLog: false })
    if (hasFailed(result)) return result
    await pipeline(secondPass?.stream(open(), 'log', onFinding) ?? open(), process.stdout, { end: false })
    return result
  } finally {
    closeSync(descriptor)
  }
}

import { mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

/** A private folder that is removed when the process ends. */
export function makeScratch(temp: string): string {
  const scratch = mkdtempSync(join(temp, 'ci-archiver-'))
  process.on('exit', () => {
    try {
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
    } catch {
      // Windows keeps a file that git still has open. That must not fail a run that has done its work.
    }
  })
  return scratch
}

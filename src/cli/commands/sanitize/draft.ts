/** Writes the redacted text of a file into a draft beside it, which can later be renamed over the file. */

import { randomUUID } from 'node:crypto'
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { OnFinding } from '../../../redact/blanker.js'
import type { RedactionPass } from '../../../redact/redactor.js'
import { readChunks } from './read-chunks.js'

const OWNER_ONLY_MODE = 0o600

/** The drafts that may exist. */
const drafts = new Set<string>()

/** Gives the draft's path. Most files have no secret, and get no draft. */
export async function writeDraft(
  path: string,
  kind: 'log' | 'artifact',
  pass: RedactionPass,
  onFinding: OnFinding,
): Promise<string | undefined> {
  const draftPath = join(dirname(path), `.ci-archiver-${randomUUID()}`)
  let secretCount = 0
  const countSecret: OnFinding = (finding) => {
    secretCount++
    onFinding(finding)
  }

  let draft: number | undefined
  let cleanBytes = 0
  try {
    for await (const redacted of pass.stream(readChunks(path), kind, countSecret, 'lent')) {
      if (secretCount === 0) {
        cleanBytes += redacted.length
        continue
      }
      // The draft is created only at the first secret, and the clean start is copied then.
      if (draft === undefined) {
        drafts.add(draftPath)
        draft = openSync(draftPath, 'wx', OWNER_ONLY_MODE)
        for await (const chunk of readChunks(path, cleanBytes)) writeFileSync(draft, chunk)
      }
      writeFileSync(draft, redacted)
    }
  } finally {
    if (draft !== undefined) closeSync(draft)
  }
  return draft === undefined ? undefined : draftPath
}

export function removeDraft(draftPath: string): void {
  rmSync(draftPath, { force: true })
  drafts.delete(draftPath)
}

export function removeAllDrafts(): void {
  for (const draftPath of drafts) removeDraft(draftPath)
}

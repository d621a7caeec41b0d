import { randomUUID } from 'node:crypto'
import { openSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Opens a temporary file for bytes that are not redacted yet. It is deleted at once, so that no other process can open
 * it and not even a killed run leaves it behind.
 */
export function openNamelessFile(folder: string): number {
  const path = join(folder, randomUUID())
  const descriptor = openSync(path, 'wx+', 0o600)
  unlinkSync(path)
  return descriptor
}

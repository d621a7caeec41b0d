import { randomUUID } from 'node:crypto'
import { openSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

/** Opens a new file and removes its name, so that nothing is left of it even after a kill. Returns its descriptor. */
export function openNamelessFile(folder: string): number {
  const path = join(folder, randomUUID())
  const descriptor = openSync(path, 'wx+', 0o600)
  unlinkSync(path)
  return descriptor
}

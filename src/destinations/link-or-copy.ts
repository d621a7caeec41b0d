import { copyFileSync, linkSync } from 'node:fs'

/** A link costs nothing, but cannot lead to another file system. */
export function linkOrCopy(source: string, target: string): void {
  try {
    linkSync(source, target)
  } catch {
    copyFileSync(source, target)
  }
}

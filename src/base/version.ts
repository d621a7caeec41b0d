import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'

/** From the package's manifest, which lies beside the bundle's folder wherever that is installed. */
export function version(): string {
  const manifest = readFileSync(resolve(import.meta.dirname, '..', ['package', 'json'].join('.')), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

/** The warnings about files that cannot be rewritten. There is one of each kind, however many files it concerns. */

import { describeSecret, type InspectedPath } from './inspection.js'

const MAX_NAMED = 10

/** `withheld` has the reason for each file that was kept off a public destination. */
export function listInspectionWarnings(withheld: string[], stored: InspectedPath[]): string[] {
  const withSecret = stored.flatMap(({ path, secret }) => (secret ? `${path} (${describeSecret(secret)})` : []))
  const unscanned = stored.flatMap(({ path, secret, unscanned }) =>
    unscanned && !secret ? `${path} (${unscanned})` : [],
  )

  const warnings: string[] = []
  if (withheld.length > 0) warnings.push(`Not stored: ${nameSome(withheld)}. Rotate those secrets.`)
  if (withSecret.length > 0) {
    warnings.push(`Stored with a secret that cannot be blanked: ${nameSome(withSecret)}. Rotate those secrets.`)
  }
  if (unscanned.length > 0) warnings.push(`Stored, but not scanned for secrets in full: ${nameSome(unscanned)}.`)
  return warnings
}

function nameSome(files: string[]): string {
  return files.slice(0, MAX_NAMED).join('; ') + (files.length > MAX_NAMED ? '; and more' : '')
}

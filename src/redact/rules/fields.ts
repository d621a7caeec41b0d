/**
 * Makes rules for a value that has no telling name of its own, and is recognised by the text around it. The value is
 * read as it is after a name, with all its quotes and escapes. Case does not matter in any of the patterns.
 */
import { NEXT_LINE, QUOTE } from '../fragments.js'
import { unescapeValue } from '../pairs/escapes.js'
import { readValuesAt } from '../pairs/value-reader.js'
import { isPlaceholder } from '../randomness.js'
import type { Range } from '../ranges.js'
import type { RedactionRule, SecretCheck } from '../rule.js'

/** @param lead Matches from a trigger up to the value, or up to its opening quote. */
export function valueRule(name: string, triggers: string[], lead: string, check: SecretCheck): RedactionRule {
  const pattern = new RegExp(lead, 'iy')
  return {
    name,
    triggers,
    findsSeveral: true,
    find(text, at) {
      pattern.lastIndex = at
      const match = pattern.exec(text)
      if (!match) return undefined
      const ranges = readSecrets(text, pattern.lastIndex, (value) => check(value, match.groups ?? {}))
      return ranges.length > 0 ? ranges : undefined
    },
  }
}

/**
 * A rule for certain fields of a record, in any order.
 *
 * @param record Matches from a trigger to the record's end. A look-behind captures its start as the group `head`.
 * @param field Matches the start of a secret field, up to its value.
 */
export function recordRule(
  name: string,
  triggers: string[],
  { record, field }: { record: string; field: string },
  check: SecretCheck,
): RedactionRule {
  const recordPattern = new RegExp(record, 'iy')
  const fieldPattern = new RegExp(field, 'gi')
  return {
    name,
    triggers,
    findsSeveral: true,
    find(text, at) {
      recordPattern.lastIndex = at
      const match = recordPattern.exec(text)
      if (!match) return undefined
      const recordStart = at - (match.groups?.head?.length ?? 0)
      const ranges: Range[] = []
      for (const { index, 0: fieldStart } of text.slice(recordStart, recordPattern.lastIndex).matchAll(fieldPattern)) {
        const valueStart = recordStart + index + fieldStart.length
        const isInsideLastValue = valueStart < (ranges.at(-1)?.[1] ?? 0)
        if (!isInsideLastValue) ranges.push(...readSecrets(text, valueStart, (value) => check(value, {})))
      }
      return ranges.length > 0 ? ranges : undefined
    },
  }
}

/** The `record` of a rule whose trigger is the name of a field, as `kty` is in `{"d": …, "kty": …}`. */
export function recordWithField(fieldName: string): string {
  // It stops at a second field of that name, where the rule is tried again.
  const otherFields = `(?:(?!${fieldName})[^{}]){0,8192}`
  const isField = `(?=${fieldName}${QUOTE}? ?[:=])(?<=[{,](?: |${NEXT_LINE})?${QUOTE}?)`
  return `${isField}(?<=(?<head>${otherFields}))${fieldName}${otherFields}`
}

function readSecrets(text: string, at: number, isSecret: (value: string) => boolean): Range[] {
  return readValuesAt(text, at, 'explicit', (printed) => {
    const value = unescapeValue(printed)
    return !isPlaceholder(value) && isSecret(value)
  })
}

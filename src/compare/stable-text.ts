/**
 * Reduces a line to what stays the same from run to run. Two lines count as the same if that is equal, as for these:
 *
 *     Saved 12 files (980 kB) to /tmp/build-xkqzw in 950ms
 *     Saved 14 files (1.2 MB) to /tmp/build-mvnrt in 1.3s
 */

import { joinPatterns } from '../base/join-patterns.js'

const VARYING_PARTS = joinPatterns(
  // Temporary names and UUIDs, whose random parts may have no digit
  /(?:[Tt]emp|tmp)(?:[/\\][^\s/\\]+|[\w.-]{6,})|var\/folders\/\w+\/\w+/,
  /\b[\da-f]{8}-[\da-f-]{27}/,
  // The word goes with the zero. Otherwise "2 failures" would equal "0 failures", and "exited with 1" "exited with 0".
  /\b0 (?:fail|error)\w*|(?:[Ff]ailures|[Ff]ailed|[Ee]rrors|exited with|exit code|exit status)[:=]? ?0\b/,
  // Any word with a digit, and its unit. That covers times, durations, sizes, counts, hashes and most ids.
  /(?<![A-Za-z])[A-Za-z]*\d[A-Za-z\d]*(?: (?:[nµum]?s|sec(?:ond)?s?|min(?:ute)?s?|[kKMG]?i?B|bytes?|[AP]M)\b)?/,
  /\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\b/,
  // Spacing, and the punctuation inside numbers
  /[\s.,:]+/,
  // All but the last character of a rule or a bar, whose length depends on the text beside it
  /[-=_*#]+(?=[-=_*#])/,
)
const ALL_VARYING_PARTS = new RegExp(VARYING_PARTS, 'g')

export function toStableText(text: string): string {
  return text.replace(ALL_VARYING_PARTS, '')
}

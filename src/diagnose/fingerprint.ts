/** What differs between two occurrences of one failure. The order matters. */
const VARYING = [
  // Temporary paths
  /(?:\b[A-Za-z]:)?(?<![^\s'"`(=:[])[^\s'"`(=:[]{0,100}[/\\](?:te?mp|_temp|var\/folders)[/\\][^\s'"`:,)]*/gi,
  /\b(?:tmp|temp)[._-]?(?=[a-z_]*[\dA-Z])\w{6,}/g,
  // Dates in words, and times
  /\b(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +)?(?:\d+[ -])?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[ -]+\d+/g,
  /\d\d:\d\d(?::\d\d)? ?[AP]M\b/g,
  // UUIDs, IPv6 and hardware addresses, pointers, hashes and other ids
  /(?<![\da-z])[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi,
  /\[?(?<![\w:])(?=[a-f:]{0,30}\d)(?:[\da-f]{0,4}:){2,7}[\da-f]{1,4}\b\]?/gi,
  /(?<![\da-z])(?:0x[\da-f]+|[\da-f]{6,}|(?=(?:[a-z]*\d+[a-z]){3})[\da-z]{8,})(?![\da-z])/gi,
  // Numbers, with their units of time and size
  /\d+(?: ?(?:[nµum]?s|secs?|seconds?|m|min|minutes?|h|[kKMG]i?B|bytes?)(?![A-Za-z]))?/g,
  // Redacted secrets, and what the steps above left in a row
  /\*{3,}/g,
  /-?#(?:[ .,:-]?#)*/g,
]
/** Of a line that was cut, the end depends on how long its numbers were. */
const START_OF_LONG_LINE = 200

/** The same for headlines that differ only in numbers, hashes, times, addresses and temporary paths. */
export function fingerprint(headline: string): string {
  const plain = VARYING.reduce((text, pattern) => text.replace(pattern, '#'), headline.replace(/\s+/g, ' ').trim())
  return headline.endsWith('…') ? plain.slice(0, START_OF_LONG_LINE) : plain
}

/** For each letter from a to z, the letters that commonly follow it in English words and in identifiers. */
const FOLLOWERS = (
  'bcdgiklmnprstuvwxy aeiloruy acehiklortu adeiorsu acdefglmnpqrstvwxy aefilortu aehilnorsu aeiotu abcdefglmnoprstvz ' +
  'aeos eis adeilostuy abeimopu acdefgiknostuvy abcdfgiklmnoprstuvw aehiloprtuy u acdegikmnorstuvy acehiklopstuy ' +
  'aehiloprstuy abcdeilmnprst aeio aehinor eipt epst e'
).split(' ')

const STAND_INS = [
  /\*{3}|^\*+$/,
  /^\\?\$(?:[{(]|[A-Z_][A-Z\d_]*\b|[a-z_]+\b|\d$|[eE]nv:)/,
  /^(?:%[\w()]+%|%(?:\(\w+\))?[sv]$|#?\{.*\}|\{\{|<.*>$|\[.*\]$|%5B\w+%5D$|(?:%2A)+$)/,
  /^(?:x+|0+|\.+|#+|-+|_+|\W?(?:redacted|masked|hidden|filtered|secure|removed)\W?)$/i,
]

/** Whether a value only stands for a secret: `***`, `$TOKEN`, `[secure]`, `<password>`. */
export function isStandIn(value: string): boolean {
  return STAND_INS.some((form) => form.test(value))
}

/**
 * Whether a value looks generated, not written. It counts the neighbouring characters that words and numbers rarely
 * have: about 75% in random letters and digits, 55% in random lower case, and under 20% in identifiers.
 */
export function looksRandom(value: string, minLength = 12, oddShare = 0.36): boolean {
  if (value.length < minLength || new Set(value.slice(0, 200)).size < 5) return false
  if (/^(?=.*\d)(?=.*[a-f])[\da-f]{16,}$/i.test(value.replaceAll('-', ''))) return true
  let [pairs, odd] = [0, 0]
  for (const word of value.slice(0, 200).split(/[^a-z\d]+/i)) {
    for (let at = 1; at < word.length; at++, pairs++) if (!isUsualPair(word.charAt(at - 1), word.charAt(at))) odd++
  }
  return odd >= 3 && odd >= pairs * oddShare
}

function isUsualPair(first: string, second: string): boolean {
  if (first <= '9' || second <= '9') return first <= '9' && second <= '9'
  if (first >= 'a' && second <= 'Z') return false
  return FOLLOWERS[(first.charCodeAt(0) & 31) - 1]?.includes(second.toLowerCase()) ?? false
}

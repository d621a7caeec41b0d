import { contextRule } from '../rule.js'

/**
 * GitHub's `::add-mask::SECRET` as a job prints it: on a line of its own, perhaps after a time stamp. All the rest of
 * the line is then the secret, even if it reads like words. The usual rule of this name also matches inside a script,
 * and so has to ask for a value that looks generated.
 */
export const MASK_COMMAND = contextRule(
  'masked-value',
  'add-mask::',
  /(?<=(?:^|[\r\n])(?:[[\]\d:.TZ-]{8,40} )?::add-mask::)(?<secret>[^\0- ][^\0-\x1f]{6,8192}[^\0- ])/, // eslint-disable-line no-control-regex
)

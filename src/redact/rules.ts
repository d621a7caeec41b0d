import { secretVariable } from './pairs/secret-variable.js'
import type { RedactionRule } from './rule.js'
import { BROWSER_TEST_RULES } from './rules/browser-tests.js'
import { BUILD_TOKENS } from './rules/build-tokens.js'
import { COMMAND_RULES } from './rules/commands.js'
import { KEY_RULES } from './rules/private-keys.js'
import { SERVICE_TOKENS } from './rules/service-tokens.js'
import { WEB_RULES } from './rules/web.js'

/**
 * The built-in rules. Where two of them match one secret, the earlier one names the finding.
 *
 * Give every repeat in a pattern an upper bound. A large file is scanned in overlapping windows (see windows.ts), and a
 * match that is longer than the overlap may be cut in two. A test counts the steps that each rule takes on text that
 * is made to slow it down.
 */
export const RULES: RedactionRule[] = [
  ...BUILD_TOKENS,
  ...SERVICE_TOKENS,
  ...KEY_RULES,
  ...WEB_RULES,
  ...COMMAND_RULES,
  ...BROWSER_TEST_RULES,
  secretVariable,
]

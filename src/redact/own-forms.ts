import { BUILD_TOKENS } from './rules/build-tokens.js'
import { KEY_RULES } from './rules/private-keys.js'
import { SERVICE_TOKENS } from './rules/service-tokens.js'

/** The rules that know a secret by its own form, such as `ghp_…`, and not by a name or a command beside it. */
export const OWN_FORM_RULES = [...BUILD_TOKENS, ...SERVICE_TOKENS, ...KEY_RULES]

const NAMES = new Set(OWN_FORM_RULES.map(({ name }) => name))

export const hasOwnForm = (rule: string): boolean => NAMES.has(rule)

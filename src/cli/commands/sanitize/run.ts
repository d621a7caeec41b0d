import { SettingsError } from '../../../base/errors.js'
import { FoundValues, TOO_MANY_VALUES } from '../../../redact/repeats/found-values.js'
import { createMessageCleaner, chooseRedactor } from '../../../setup/redaction.js'
import { keepYoungHeapSmall } from '../../../setup/v8-flags.js'
import { findNearestArchive, findTopOfClone } from '../../archive.js'
import { loadConfig, type GlobalOptions } from '../../config-file.js'
import { loadEnvironment } from '../../environment.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { createTerminal } from '../../terminal.js'
import { listEnvironmentSecrets } from '../../tokens.js'
import { listFiles } from './files.js'
import { filterStandardInput } from './filter.js'
import { redactInPlace } from './redact-in-place.js'
import { hasFailed, printResult } from './result.js'

const STANDARD_INPUT = '-'

export async function runSanitize(paths: string[], globalOptions: GlobalOptions): Promise<number> {
  if (paths.length === 0) throw new SettingsError('sanitize needs files or folders, or - for standard input.')
  const isFilter = paths.includes(STANDARD_INPUT)
  if (isFilter && paths.length > 1) throw new SettingsError('sanitize takes either - or paths, and not both.')

  keepYoungHeapSmall()
  const knownValues = listEnvironmentSecrets(await loadEnvironment(globalOptions.env))
  // The command may run in a subfolder. The config at the top must still apply, for its secret patterns.
  const config = await loadConfig(globalOptions.config, findNearestArchive() ?? findTopOfClone())
  const redactor = chooseRedactor(config.patterns, knownValues, true)
  const log = createTerminal(globalOptions.logLevel, createMessageCleaner(knownValues))

  const values = new FoundValues()
  const results = isFilter
    ? [await filterStandardInput(redactor, values)]
    : await redactInPlace(await listFiles(paths), redactor, values)
  for (const result of results) printResult(log, result)
  if (values.isFull) log.warning(TOO_MANY_VALUES)
  return results.some(hasFailed) ? EXIT_STATUS.failure : EXIT_STATUS.ok
}

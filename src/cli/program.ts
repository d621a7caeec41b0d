/**
 * Declares the program and its global options, and turns an error into a message and an exit status.
 *
 * Each command has a folder in `commands/`. Its `command.ts` declares the options, and loads `run.ts` only when the
 * command runs, which keeps the start quick. The function in `run.ts` returns the exit status.
 */

import { Command, CommanderError } from 'commander'
import { getErrorMessage, SettingsError } from '../base/errors.js'
import { readVersion } from '../base/version.js'
import { addCopyCommand } from './commands/copy/command.js'
import { addDiffCommand } from './commands/diff/command.js'
import { addFailuresCommand } from './commands/failures/command.js'
import { addFetchCommands } from './commands/fetch/command.js'
import { addIndexCommand } from './commands/index/command.js'
import { addListCommand } from './commands/list/command.js'
import { addSanitizeCommand } from './commands/sanitize/command.js'
import { addSearchCommand } from './commands/search/command.js'
import { addVerifyCommand } from './commands/verify/command.js'
import { addWhyCommand } from './commands/why/command.js'
import { DEFAULT_CONFIG_FILES } from './config-file.js'
import { EXIT_STATUS } from './exit-status.js'
import { toOptionParser, type SetExitStatus } from './options.js'
import { PLACES } from './place.js'
import { parseLogLevel, print, createTerminal } from './terminal.js'

const SERVICE_COLUMN_WIDTH = 10

/** Returns the exit status. */
export async function main(argv: string[]): Promise<number> {
  let status = EXIT_STATUS.ok
  function setExitStatus(commandStatus: number): void {
    status = commandStatus
  }
  try {
    await buildProgram(setExitStatus).parseAsync(argv)
    return status
  } catch (error) {
    return error instanceof CommanderError ? handleCommanderExit(error) : reportError(error)
  }
}

/** Commander throws where it would exit: after it has printed the help, the version or a usage error. */
async function handleCommanderExit({ exitCode, code }: CommanderError): Promise<number> {
  if (exitCode !== 0) return EXIT_STATUS.usageError
  if (code.startsWith('commander.help')) await printServicesHelp()
  return EXIT_STATUS.ok
}

function reportError(error: unknown): number {
  const log = createTerminal()
  if (error instanceof SettingsError) {
    for (const line of error.message.split('\n')) log.error(line)
    return EXIT_STATUS.usageError
  }
  log.error(getErrorMessage(error))
  return EXIT_STATUS.failure
}

/** This is not in Commander's help text, because every command would then wait for the services to load. */
async function printServicesHelp(): Promise<void> {
  const { SERVICES } = await import('../sources/services.js')
  const rows = SERVICES.map(
    ({ name, tokenVariables }) => `  ${name.padEnd(SERVICE_COLUMN_WIDTH)}${tokenVariables.join(', ')}`,
  )
  await print(['\nServices and their tokens:', ...rows].join('\n'))
}

/** The help lists the commands in the order in which they are added. */
function buildProgram(setExitStatus: SetExitStatus): Command {
  const root = new Command('ci-archiver')
    .description('Keeps CI build logs for good.')
    .version(`ci-archiver ${readVersion()}`, '-V, --version', 'show the version')
    .option('--archive <place>', PLACES)
    .option('-c, --config <file>', `the config (default: the first of ${DEFAULT_CONFIG_FILES.join(', ')})`)
    .option('-E, --env <file>', 'read variables from this file (default: tokens from the nearest .env)')
    .option(
      '-l, --log-level <level>',
      'DEBUG, INFO, WARNING, ERROR, CRITICAL, or 10 to 50 (default: INFO)',
      toOptionParser(parseLogLevel),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  ci-archiver fetch --repo OWNER/NAME\n  ci-archiver search "ECONN\\w+" --status failed --archive OWNER/NAME#ci-logs',
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run ci-archiver --help for usage.')
    .exitOverride()

  addFetchCommands(root, setExitStatus)
  addSanitizeCommand(root, setExitStatus)
  addListCommand(root, setExitStatus)
  addSearchCommand(root, setExitStatus)
  addVerifyCommand(root, setExitStatus)
  addWhyCommand(root, setExitStatus)
  addDiffCommand(root, setExitStatus)
  addFailuresCommand(root, setExitStatus)
  addCopyCommand(root, setExitStatus)
  addIndexCommand(root, setExitStatus)
  return root
}

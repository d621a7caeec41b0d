import type { Command } from 'commander'
import { addHelp, hintAtOption, PLACE_TOKENS_NOTE, READING_OPTIONS } from '../../help.js'
import { addFilterOptions, type SetExitStatus } from '../../options.js'
import type { FailuresOptions } from './run.js'

export function addFailuresCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('failures')
    .description('count failed builds by cause, the commonest first')
    .option('--json', 'one object a failure, with its builds')
    .action(async (options: FailuresOptions) => {
      const { runFailures } = await import('./run.js')
      setExitStatus(await runFailures(options, root.opts()))
    })
  hintAtOption(addFilterOptions(command), '--archive')
  addHelp(command, {
    globalOptions: READING_OPTIONS,
    notes: [PLACE_TOKENS_NOTE],
    examples: [
      ['What failed most often in the last 30 days', 'failures --since 30d'],
      ['The same for one workflow on main', 'failures --since 30d --workflow Test --branch main'],
    ],
  })
}

import type { Command } from 'commander'
import { addHelp, BUILD_NOTE, PLACE_TOKENS_NOTE, READING_OPTIONS } from '../../help.js'
import { addAttemptOption, addFilterOptions, type SetExitStatus } from '../../options.js'
import type { DiffOptions } from './archived.js'

export function addDiffCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('diff')
    .description('show what changed since a failed job last passed')
    .usage('[options] [build | old-file new-file]')
    .argument('[build...]', 'default: the newest failure. Or two log files, the earlier first.')
    .option('--against <build>', 'compare with this build, and not with the last pass')
    .option('--job <name>', 'this job, whether or not it failed')
    .option('--json', 'one object a job')
    .action(async (names: string[], options: DiffOptions) => {
      const { runDiff } = await import('./run.js')
      setExitStatus(await runDiff(names, options, root.opts()))
    })
  addFilterOptions(addAttemptOption(command))
  addHelp(command, {
    globalOptions: READING_OPTIONS,
    notes: [BUILD_NOTE, PLACE_TOKENS_NOTE],
    examples: [
      ['It passed on Friday. What changed?', 'diff --branch main'],
      ['Compare one job of two builds', 'diff Test#412 --against Test#388 --job linux'],
      ['Compare any two logs, with no archive', 'diff passed.log failed.log'],
    ],
  })
}

import type { Command } from 'commander'
import { addHelp, BUILD_NOTE, PLACE_TOKENS_NOTE, READING_OPTIONS } from '../../help.js'
import { addAttemptOption, addFilterOptions, type SetExitStatus } from '../../options.js'
import type { WhyOptions } from './run.js'

export function addWhyCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('why')
    .description('show the lines that explain why a build failed')
    .usage('[options] [build | file...]')
    .argument('[build...]', 'default: the newest failure. Or log files, where - is standard input.')
    .option('--json', 'one object a log')
    .action(async (names: string[], options: WhyOptions) => {
      const { runWhy } = await import('./run.js')
      setExitStatus(await runWhy(names, options, root.opts()))
    })
  addFilterOptions(addAttemptOption(command))
  addHelp(command, {
    globalOptions: READING_OPTIONS,
    notes: [BUILD_NOTE, PLACE_TOKENS_NOTE],
    examples: [
      ['Why did main last fail?', 'why --branch main'],
      ['Why did run 412 fail?', 'why Test#412'],
      ['Explain any log, with no archive', 'why build.log'],
    ],
  })
}

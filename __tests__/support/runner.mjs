import circus from 'jest-circus/runner'

// When one of several concurrent tests ends, Jest takes all test code to have ended, and refuses the others' `import()`.
export default function run(globalConfig, config, environment, runtime, ...rest) {
  runtime.leaveTestCode = () => undefined
  return (circus.default ?? circus)(globalConfig, config, environment, runtime, ...rest)
}

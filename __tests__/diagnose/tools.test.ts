import { chatter, examineText, failedJob } from './logs.js'

/** What each tool prints, in short. The headline is marked with », and other lines that must be shown with ›. */
const OUTPUTS = {
  GCC: `cc -c fuel.c
»fuel.c:12:5: error: 'tank' undeclared
›   12 |     tank = 0;
›fuel.c:40:1: error: expected ';'
make[1]: *** [Makefile:4: fuel.o] Error 1`,
  rustc: `warning: unused import
»error[E0308]: mismatched types
› --> src/orbit.rs:4:9
error: could not compile \`orbit\` due to 1 previous error`,
  tsc: `»src/a.ts(3,7): error TS2322: Type 'string' is not assignable to type 'number'.
npm ERR! code ELIFECYCLE
npm ERR! Failed at the rocket@1.0.0 build script.`,
  Maven: `[ERROR] COMPILATION ERROR :
»[ERROR] /src/Orbit.java:[7,13] cannot find symbol
[INFO] BUILD FAILURE
[ERROR] Failed to execute goal compiler:compile on project rocket
[ERROR] -> [Help 1]`,
  Gradle: `›OrbitTest > staysUp() FAILED
»    org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
* What went wrong:
Execution failed for task ':test'.`,
  pytest: `›________ test_orbit ________
    def test_orbit():
›>       assert height() == 400
»E       assert 399 == 400
==== 1 failed, 20 passed in 0.31s ====`,
  Python: `›Traceback (most recent call last):
›  File "launch.py", line 3, in <module>
    ignite()
»rocket.errors.NoFuel: the tank is empty`,
  Jest: `PASS src/errors.test.js
›FAIL src/orbit.test.js
»  ● orbit › stays up
›    Expected: 400
Tests:       1 failed, 9 passed, 10 total`,
  Mocha: `  ✓ reports Error: as text
  1 failing
›  1) orbit stays up:
»     AssertionError: expected 399 to equal 400`,
  Go: `›--- FAIL: TestOrbit (0.00s)
›    --- FAIL: TestOrbit/low (0.00s)
»        orbit_test.go:14: got 399, want 400
FAIL
ok  	rocket/fuel	0.01s`,
  'cargo test': `test orbit ... FAILED
›---- orbit stdout ----
thread 'orbit' panicked at src/lib.rs:9:5:
»assertion \`left == right\` failed
test result: FAILED. 3 passed; 1 failed`,
  RSpec: `Failures:
›  1) Orbit stays up
     Failure/Error: expect(height).to eq(400)
»       expected 399 to eq 400
Finished in 0.2 seconds`,
  PHPUnit: `›1) OrbitTest::testHeight
»Failed asserting that 399 is identical to 400.
FAILURES!`,
  ESLint: `›/src/orbit.js
»  3:8  error  'fuel' is defined but never used  no-unused-vars
✖ 1 problem (1 error, 0 warnings)`,
  npm: `npm error code ERESOLVE
»npm error ERESOLVE unable to resolve dependency tree
npm error A complete log of this run can be found in: debug.log`,
  pip: `Collecting rocket-fuel==9
»ERROR: Could not find a version that satisfies the requirement rocket-fuel==9
›ERROR: No matching distribution found for rocket-fuel==9`,
  Docker: `»#7 0.412 /bin/sh: 1: ignite: not found
ERROR: failed to solve: process "/bin/sh -c ignite" did not complete successfully: exit code: 127`,
  'a script with words of its own': `$ ./check-docs
›These pages are out of date
»docs/orbit.md
error Command failed with exit code 1.
info Visit https://example.test for documentation about this command.`,
}

test.each(Object.entries(OUTPUTS))('finds the cause in the output of %s', async (_, output) => {
  const marked = (marks) => output.split('\n').flatMap((line) => (marks.includes(line[0]) ? line.slice(1) : []))
  const log = failedJob(...chatter(50), output.replace(/^[»›]/gm, ''))
  const { headline, lines } = await examineText(log)
  expect(log.split('\n')[headline.line - 1]).toContain(headline.text)
  expect(
    marked('»')[0]
      .trim()
      .replace(/^#7 \S+ /, ''),
  ).toBe(headline.text)
  expect(lines.map(({ text }) => text)).toEqual(expect.arrayContaining(marked('›')))
  expect(lines.map(({ text }) => text).join('\n')).not.toMatch(/npm ERR!|\*\*\*|exit code|mirror|git repository/)
})

test('an error that the build lived through counts for less than the one that ended it', async () => {
  const log = failedJob('TypeError: as this test wants', ...chatter(500), 'error: the disk is full')
  expect((await examineText(log)).headline.text).toBe('error: the disk is full')
})

test("a test runner's report counts for more than the noise after it", async () => {
  const log = failedJob('not ok 3 - orbit', ...chatter(500), 'Error: coverage could not be sent')
  const { headline, lines } = await examineText(log)
  expect([headline.text, lines.at(-1).text]).toEqual(['not ok 3 - orbit', 'Error: coverage could not be sent'])
})

test("a long report keeps the test's name and its message", async () => {
  const source = chatter(80).map((line) => `    ${line}`)
  const { headline, lines } = await examineText(failedJob('___ test_orbit ___', ...source, 'E   assert 1 == 2'))
  expect([lines.length, lines[0].text, headline.text]).toEqual([20, '___ test_orbit ___', 'E   assert 1 == 2'])
  expect(lines).toContainEqual(headline)
})

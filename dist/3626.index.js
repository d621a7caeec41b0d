export const id = 3626;
export const ids = [3626];
export const modules = {

/***/ 93626:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose),
  s: () => (/* binding */ examine)
});

// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
;// CONCATENATED MODULE: ./src/diagnose/lines.ts

/** The rest of a line is passed over. */
const LONGEST_LINE = 2000;
/** A line that is kept holds on to the whole text that it was cut from, so those texts are small. */
const PIECE_BYTES = 1 << 16;
const LAST_WORDS = 200;
const SAMPLE_BYTES = 512;
/** The start of each line, in batches, which is much quicker than one by one. A binary file has no lines. */
async function* linesOf(body) {
    let decoder;
    let rest = '';
    for await (const piece of piecesOf(body)) {
        if (!decoder) {
            const encoding = (0,redact_encoding/* detectEncoding */.X0)(piece, true);
            if (encoding === 'binary')
                return;
            decoder = new TextDecoder(encoding === 'bytes' ? 'utf-8' : encoding.replace('16', '-16'));
        }
        const lines = (rest + decoder.decode(piece, { stream: true })).split('\n');
        // Joining copies what is left of long lines, so that what was cut off can be freed.
        const short = lines.some(isLong) ? lines.map(shorten).join('\n').split('\n') : lines;
        rest = short.pop() ?? '';
        yield short;
    }
    rest += decoder?.decode() ?? '';
    if (rest)
        yield [rest];
}
const isLong = (line) => line.length > LONGEST_LINE;
/** A progress bar redraws its line many times, and the last drawing is the one that counts. */
function shorten(line) {
    const from = isLong(line) ? line.lastIndexOf('\r', line.length - LAST_WORDS) + 1 : 0;
    return line.slice(from, from + LONGEST_LINE);
}
/** Small pieces, of which the first is long enough to tell the encoding by. */
async function* piecesOf(body) {
    let start = Buffer.alloc(0);
    for await (const chunk of body) {
        const bytes = start?.length ? Buffer.concat([start, chunk]) : chunk;
        start = start && bytes.length < SAMPLE_BYTES ? bytes : undefined;
        if (start)
            continue;
        for (let from = 0; from < bytes.length; from += PIECE_BYTES)
            yield bytes.subarray(from, from + PIECE_BYTES);
    }
    if (start)
        yield start;
}

;// CONCATENATED MODULE: ./src/diagnose/patterns.ts
/** One pattern that matches where any of these does. They must have no flags. */
function anyOf(...patterns) {
    const sources = patterns.map(({ source }) => source);
    // Sharing one anchor spares trying each of them at every position.
    const anchored = sources.filter(isAnchored).map((source) => source.slice(1));
    const others = sources.filter((source) => !isAnchored(source));
    return new RegExp([...(anchored.length > 0 ? [`^(?:${anchored.join('|')})`] : []), ...others].join('|'));
}
/** Whether a pattern begins with `^` and has no alternative at its top, which the anchor would not bind. */
function isAnchored(source) {
    let depth = 0;
    for (const sign of source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, '')) {
        if (sign === '|' && depth === 0)
            return false;
        depth += Number(sign === '(') - Number(sign === ')');
    }
    return source.startsWith('^');
}

// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
;// CONCATENATED MODULE: ./src/diagnose/shapes.ts

// These see a line without its indentation.
/** A tool reports that the program it ran has failed. The cause is most likely just above. */
const WRAPPER = anyOf(/^npm (?:ERR!|error) (?:code ELIFECYCLE|Test failed|Lifecycle script)/, /^(?:error Command failed|ELIFECYCLE|ERR_PNPM_RECURSIVE|ERROR +run failed)/, /^(?:[\w-]*make(?:\[\d+\])?: \*\*\* \[(?!.*ignored)|ninja: build stopped)/, /^(?:#\d+ )?ERROR: .{0,40}process ".*" did not complete/, /^(?:ERROR: InvocationError|\S+: exit [1-9]\d* \()/);
/** A tool shows the command that it is about to run. */
const COMMAND = /^(?:\$ |> \S+@\S+ |\[command\]|#!\/)/;
/** Says that something failed, or what was run, but not why. It is not shown, and ends a passage. */
const BOILERPLATE = anyOf(WRAPPER, COMMAND, /^npm (?:WARN|warn|notice|(?:ERR!|error)(?! (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not|Found|peer)))/, /^(?:info Visit https|yarn run v|##\[)/, /^[\w-]*make(?:\[\d+\])?: (?:\*\*\* (?!No )|Leaving|Entering|Target)/, /^\S*[Mm]akefile\S*:\d+: recipe for target/, /^(?:\S+ )?exit (?:status|code):? \d+$/, /^(?:Error: )?(?:Process|Command) (?:completed|exited|failed) with (?:exit )?code/, /^(?:The command "|Done\. Your build|Your build has been stopped|ERROR: Job failed|CircleCI received exit)/, /^(?:\[\w+\] )?(?:BUILD FAIL|Build (?:FAILED|failed)|FAILURE: Build |FAILURES!|TEST FAILURE$|FAIL$|FAIL\t|FAILED \(|\*\* \w+ FAILED)/, /^\[ERROR\](?:$| +(?:-> \[Help|\[Help|To see the full|Re-run Maven|For more information|After correcting))/, /^(?:\* Try:|> Task \S+ FAILED|\(See full trace|Use --trace|Execution halted)/, /^error: (?:aborting due to|[Cc]ould not compile|test failed, to rerun|test run failed|build failed)/, /^(?:ERROR: +\S+: commands failed|\S+: FAIL code \d|evaluation failed :\()/, /^(?:Tests?(?: Suites)?: +\d|Tests run: \d|Finished in \d|Ran \d+ tests?|\d+ (?:examples?|runs|tests?), \d|Executed \d+ )/, /^(?:✖ \d+ problems? |\d+ files? inspected|test result: |Failed examples:|Randomized with seed)/, /^(?:={3,} .*(?:passed|failed|summary).* =|-{3,} (?:Captured|generated xml|coverage))/);
/** Stands in the midst of a report and adds nothing to it, so it is read as a blank line is. */
const FILLER = /^(?:- (?:hook id|duration|exit code): |\(node:\d+\) )/;
/** Says that all is well, whatever words a test's name has. It ends a passage. */
const GOOD_NEWS = anyOf(/^(?:ok\b|PASS\b|--- (?:PASS|SKIP)|=== RUN|[✓✔√]|\[\+\]|\[ +(?:OK|RUN) +\]|Passed )/, /(?:\.\.\.? ?(?:ok|OK|skipped)|PASSED|SKIPPED|XFAIL)\b/);
/** Goes on with the line above, even if it is not indented. */
const CONTINUATION = anyOf(/^(?:at |from |Caused by|\.\.\. \d+ |Stack trace|stack traceback|#\d+ |# |l\.\d+ )/, /^(?:[Ee]xpected|[Aa]ctual|Received|Reason|got|but|note|help|hint)\b/, /^(?:[-+^~|]|@@|\d+ +\||\d+ errors? generated|Failed \d+\/\d+ subtests)/, /^\S+:\d+(?::in |$|:\d+: note)/);
/** What a developer would quote from a test's report, the best first. */
const MESSAGES = [
    /^E {2,}\S/,
    /^(?:\[\w+\] +)?[\w.$:\\]*(?:Error|Exception|Failure|Failed)(?: \[\w+\])?: +\S/,
    /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: /,
    /^(?:Failed asserting|[Aa]ssert|Caught exception)|\b[Ee]xpected\b.*\b(?:but|got|to) /,
    /^\S+\.\w+:\d+: \S/,
];
/** A rule across the page, or nothing that can be read. */
const DECORATION = /^[^\p{L}\p{N}]*$/u;

;// CONCATENATED MODULE: ./src/diagnose/clues.ts



/** Clues of one kind that are at most this many lines apart tell one story, which begins with the first. */
const NEAR = 5;
const FLAGGED = { kind: 'tool', line: /^/ };
const ANY_RULE = anyOf(...rules/* RULES */.y.map(({ line }) => line));
const wordsOf = ({ text }) => text.trimStart();
function ruleOf(output) {
    if (output.rule === undefined)
        output.rule = lookUp(output) ?? null;
    return output.rule ?? undefined;
}
const weightOf = (rule) => (rule ? rules/* WEIGHTS */.Y[rule.kind] : 0);
/** Whether a line of this rule is printed only when a tool fails. */
const isCertain = (rule) => weightOf(rule) >= rules/* WEIGHTS */.Y.mark;
function lookUp(output) {
    const words = wordsOf(output);
    const rule = ANY_RULE.test(words) ? rules/* RULES */.y.find(({ line }) => line.test(words)) : undefined;
    if ((!rule && !output.flagged) || BOILERPLATE.test(words))
        return undefined;
    if (output.flagged)
        return isCertain(rule) ? rule : FLAGGED;
    return GOOD_NEWS.test(words) ? undefined : rule;
}
/**
 * The line that most likely explains why this output ended in failure. A tool's first complaint is often the cause of
 * its others. But builds that pass are full of errors and stack traces too, so those count for less the more came after.
 */
function bestClue(output) {
    let best;
    let [end, storyEnd] = [-1, -1];
    for (const [at, each] of output.entries()) {
        const rule = ruleOf(each);
        if (!rule)
            continue;
        if (end < at)
            end = endAfter(output, at);
        const linesAfter = (output[end]?.line ?? 0) - each.line;
        const score = weightOf(rule) - (isCertain(rule) ? 0 : Math.log10(1 + linesAfter / 10));
        if (best?.rule.kind === rule.kind && at - storyEnd <= NEAR)
            best.score = Math.max(best.score, score);
        else if (!best || score > best.score)
            best = { at, rule, score };
        else
            continue;
        storyEnd = at;
    }
    return best;
}
/** Where the program that printed a line ended, as far as can be told. */
function endAfter(output, from) {
    let at = from;
    while (at < output.length - 1 && !WRAPPER.test(output[at]?.text.trimStart() ?? ''))
        at++;
    return at;
}

;// CONCATENATED MODULE: ./src/diagnose/passage.ts



/** How far a passage is followed, in search of its message. */
const LONGEST_PASSAGE = 200;
const LOOK_BACK = 4;
/** What is kept of a long passage below its headline, at least. */
const LINES_BELOW = 6;
/** Some tools begin every line with its level. */
const indentOf = ({ text }) => /^(?:\[(?:info|INFO|error|ERROR)\])?(\s*)/.exec(text)?.[1]?.length ?? 0;
function passageAt(output, at, room) {
    const clue = output[at];
    const rule = clue && ruleOf(clue);
    if (!rule)
        return undefined;
    const near = output.slice(Math.max(0, at - LOOK_BACK), at);
    const from = near.findLastIndex((line) => rule.from?.test(wordsOf(line)));
    const below = continuation(clue, rule, output.slice(at + 1, at + LONGEST_PASSAGE));
    const headline = messageIn(below, clue, rule) ?? clue;
    const lines = [...(from < 0 ? [] : near.slice(from)), clue, ...below];
    const tooMany = Math.max(0, Math.min(lines.length, lines.indexOf(headline) + 1 + LINES_BELOW) - room);
    // The first line names what failed, so it stays.
    return {
        headline,
        lines: lines.toSpliced(1, Math.min(tooMany, Math.max(0, lines.indexOf(headline) - 1))).slice(0, room),
    };
}
function continuation(clue, rule, below) {
    const belongs = (line) => line !== undefined &&
        (indentOf(line) > indentOf(clue) ||
            CONTINUATION.test(wordsOf(line)) ||
            weightOf(ruleOf(line)) >= Math.min(weightOf(rule), rules/* WEIGHTS */.Y.error));
    const end = below.findIndex((line, at) => {
        if (BOILERPLATE.test(wordsOf(line)) || GOOD_NEWS.test(wordsOf(line)))
            return true;
        if (rule.report ?? (at === 0 && (rule.title ?? rule.heading ?? clue.text.endsWith(':'))))
            return false;
        // One stray line, such as a quoted line of source, does not end it.
        return !belongs(line) && !belongs(below[at + 1]);
    });
    return end < 0 ? below : below.slice(0, end);
}
function messageIn(below, clue, rule) {
    const announces = clue.text.endsWith(':') && rule.kind !== 'mark';
    if (!rule.title && !rule.heading && !announces)
        return undefined;
    const next = below.findIndex((line) => ruleOf(line) === rule && indentOf(line) <= indentOf(clue));
    const own = next > 0 ? below.slice(0, next) : below;
    for (const message of MESSAGES) {
        const found = own.find((line) => message.test(wordsOf(line)));
        if (found)
            return found;
    }
    const readable = own.filter(({ text }) => !DECORATION.test(text));
    return rule.heading || announces ? (readable.find(({ text }) => !/^> \w+$/.test(text)) ?? readable[0]) : undefined;
}

;// CONCATENATED MODULE: ./src/diagnose/explain.ts




const MOST_LINES = 20;
/** A clue with a lower score says less than the last words do. */
const LEAST_SCORE = 1.5;
const explain_LAST_WORDS = 8;
/** The room for a second clue, in case the first was not the cause, and the least score that earns it. */
const SECOND = { lines: 4, score: 3 };
/** How many of a tool's further complaints are looked at, since they may all say the same. */
const MOST_COMPLAINTS = 40;
const speaks = (line) => !BOILERPLATE.test(wordsOf(line)) && !GOOD_NEWS.test(wordsOf(line));
/** The lines that explain why a command with this output failed. */
function explain(output) {
    const clue = bestClue(output);
    const whole = clue && clue.score >= LEAST_SCORE && passageAt(output, clue.at, MOST_LINES);
    if (!whole)
        return lastWords(output);
    const closing = closingLines(output, clue, whole);
    const { headline, lines } = passageAt(output, clue.at, MOST_LINES - closing.length) ?? whole;
    const more = [
        ...(weightOf(clue.rule) < rules/* WEIGHTS */.Y.tool ? lineAbove(output, clue) : []),
        ...(isCertain(clue.rule) ? otherComplaints(output, clue, whole) : []),
    ];
    return { headline, lines: [...new Set([...lines, ...closing, ...more])].slice(0, MOST_LINES), score: clue.score };
}
/** What else went wrong after a passage. Where the clue is not certain, otherwise how the command ended. */
function closingLines(output, { rule }, passage) {
    const last = weightOf(rule) >= rules/* WEIGHTS */.Y.tool ? [] : (lastWords(output)?.lines ?? []);
    if (rule.kind === 'hint')
        return last;
    const isLater = ({ line }) => line > (passage.lines.at(-1)?.line ?? 0);
    const rest = output.filter((each) => isLater(each) && ruleOf(each) !== rule);
    const second = bestClue(rest);
    const other = second && second.score >= SECOND.score ? passageAt(rest, second.at, SECOND.lines) : undefined;
    return other?.lines ?? last.filter(isLater).slice(-SECOND.lines);
}
function otherComplaints(output, { at: first, rule }, passage) {
    const said = new Set([output[first]?.text]);
    const places = output.flatMap((line, at) => at > first && ruleOf(line) === rule && !passage.lines.includes(line) ? at : []);
    return places.slice(0, MOST_COMPLAINTS).flatMap((at) => {
        const text = output[at]?.text;
        const isNew = !said.has(text);
        said.add(text);
        return isNew ? (passageAt(output, at, MOST_LINES)?.lines ?? []) : [];
    });
}
/** What a program was doing when it failed. */
function lineAbove(output, { at }) {
    const [above, clue] = [output[at - 1], output[at]];
    return above && above.line + 1 === clue?.line && speaks(above) && !DECORATION.test(above.text) ? [above] : [];
}
/** With no clue, the best guess is what the program that failed printed last. */
function lastWords(output) {
    const wrapper = output.findLastIndex((line) => WRAPPER.test(wordsOf(line)));
    const end = wrapper > 0 ? wrapper : output.length;
    const near = output.slice(Math.max(0, end - LONGEST_PASSAGE), end);
    const said = near.slice(0, near.findLastIndex(speaks) + 1);
    const own = said.slice(said.findLastIndex((line) => COMMAND.test(wordsOf(line))) + 1);
    const lines = own.filter(speaks).slice(-explain_LAST_WORDS);
    const headline = lines.findLast(({ text }) => !DECORATION.test(text));
    return headline && { headline, lines, score: 0 };
}

;// CONCATENATED MODULE: ./src/diagnose/framing.ts

/* eslint-disable no-control-regex -- colour tells the service's own lines from a program's */
/** What the services write round a job's output. These see a line with its colour codes. The first match counts. */
const FRAMES = [
    // GitHub Actions
    ['group', /^##\[group\]Run /],
    ['endsGroup', /^##\[endgroup\]/],
    ['begins', /^(?:Post job cleanup\.|Cleaning up orphan processes)/],
    ['failed', /^##\[error\](?:Process completed with exit code|The process '.*' failed with exit code)/],
    [
        'stopped',
        /^##\[error\]The (?:operation was canceled|runner has received a shutdown|job running on|action .*timed out)/,
    ],
    ['flagged', /^##\[error\]/],
    // Travis CI. A command of several lines ends on a later line than it began.
    ['begins', /^(?:\x1b\[0K)?(?:travis_fold:\S+\r\x1b\[0K)*travis_time:start:\w+\r\x1b\[0K\$ /],
    ['passed', /" exited with 0\.(?:\x1b\[0m)?\s*$/],
    ['failed', /" (?:failed and )?exited with [1-9]\d*(?: during [\w ]*)?\.(?:\x1b\[0m)?\s*$/],
    [
        'stopped',
        /^(?:\x1b\[[\d;]*m)?(?:No output has been received in the last|The job exceeded the maximum|The log length has exceeded)/,
    ],
    ['stopped', /^(?:\x1b\[[\d;]*m)?Timeout \(\d+ minutes\) reached\. Terminating/],
    ['succeeded', /^Done\. Your build exited with 0\./],
    // GitLab. Its verdict comes only after the clean-up, so a failed job's last command is taken for the failed one.
    ['begins', /^(?:\x1b\[0K)?\x1b\[32;1m\$ /],
    ['failed', /section_end:\d+:(?:step|build)_script/],
    ['stopped', /ERROR: Job failed(?: \(system failure\)|: execution took longer|: failed to pull)/],
    ['succeeded', /^(?:\x1b\[[\d;]*[mK])*Job succeeded/],
    // AppVeyor
    ['failed', /^Command exited with code -?[1-9]/],
    ['stopped', /^Build execution time has reached the maximum/],
    ['succeeded', /^Build (?:success|completed)\s*$/],
    // CircleCI, which has a log for each step
    ['failed', /^(?:\x1b\[[\d;]*m)?Exited with code (?:exit status )?[1-9]/],
    ['stopped', /^(?:\x1b\[[\d;]*m)?(?:Too long with no output|Received "killed" signal|Build timed out after)/],
];
/* eslint-enable no-control-regex */
/** A verdict whose exit status is the cause: that of `timeout`, or of a signal that leaves no last words. */
const KILLED = /\b(?:with|code|status) (?:124|137|139|143)\b/;
const ANY_FRAME = anyOf(...FRAMES.map(([, pattern]) => pattern));
function frameOf(unstamped) {
    return ANY_FRAME.test(unstamped) ? FRAMES.find(([, pattern]) => pattern.test(unstamped))?.[0] : undefined;
}
/** A script can open a group named "Run tests" too, and that one holds its output. */
function isStepHeader(group, inside) {
    const [first] = inside;
    return (!first || group.text === `Run ${first.text}` || inside.some(({ text }) => /^(?:shell: |with:$|env:$)/.test(text)));
}

;// CONCATENATED MODULE: ./src/diagnose/text.ts
/** This also bounds the time that a rule can take on one line. */
const LONGEST_TEXT = 300;
/** GitHub's and GitLab's time, with GitLab's stream; or AppVeyor's clock. GitHub repeats its byte order mark. */
const STAMP = /^\ufeff?(?:\d{4}-\d\d-\d\dT[\d:.]{8,18}Z(?: \d\d[OE][ +]| |$)|\[\d\d:\d\d:\d\d\] ?)/;
/** Colours, cursor moves, titles and links. `gh run view --log` spells the escape character as ^[. */
const CODES = 
// eslint-disable-next-line no-control-regex -- these are such characters
/(?:\x1b|\^\[)\[[\d;?]{0,40}[A-Za-z]|\x1b\][^\x07\x1b]{0,300}(?:\x07|\x1b\\)|\x1b(?:\(B|[78=>M])|[\0-\b\v\f\x0e-\x1f\x7f]/g;
/** What Travis CI and GitLab write for their own viewers, and Docker's step and time. */
const MARKS = /^(?:travis_(?:time|fold):(?:start|end):|section_(?:start|end):\d+:)\S*|^#\d+ \d+\.\d+(?: |$)/;
const withoutStamp = (raw) => raw.replace(STAMP, '');
/** A line as a reader sees it. After a carriage return, text is drawn over what was there. */
function visibleText(unstamped) {
    const plain = unstamped.replace(CODES, '').trimEnd();
    const drawings = plain.includes('\r') ? plain.split('\r') : [plain];
    const text = drawings.findLast((drawing) => drawing.replace(MARKS, '') !== '')?.replace(MARKS, '') ?? '';
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).toWellFormed()}…` : text;
}

;// CONCATENATED MODULE: ./src/diagnose/steps.ts







/** After each so many lines, all that cannot matter any more is dropped. */
const LINES_AT_ONCE = 10_000;
/** A later failure is often a consequence of the first, so it must be this much clearer to be preferred. */
const HEAD_START = 3;
/** The score of the service's own reason for ending a job. */
const STOPPED = 10;
/** The room for another step that failed. */
const OTHER_LINES = 5;
/** Follows the service's framing through a log, and has the output of each failed step explained. */
class Steps {
    line = 0;
    /** Of the current step. */
    output = [];
    /** Of earlier steps that got no verdict. */
    earlier = [];
    command;
    /** One that may turn out to be a step's header. */
    group;
    succeeded = false;
    failure;
    other;
    read(raw) {
        if (++this.line % LINES_AT_ONCE === 0)
            [this.earlier, this.output] = [thinned(this.earlier), thinned(this.output)];
        const unstamped = withoutStamp(raw);
        const [frame, text] = [frameOf(unstamped), visibleText(unstamped)];
        if (frame)
            this.follow(frame, { line: this.line, text: text.replace(/^##\[(?:error|group)\]/, '') });
        else if (text && !FILLER.test(text))
            this.output.push({ line: this.line, text });
    }
    finish() {
        this.leaveStep();
        const found = this.failure ?? explain(this.earlier);
        if (!found)
            return undefined;
        const others = this.other && this.other.score > 0 ? this.other.lines.slice(0, OTHER_LINES) : [];
        const lines = [...found.lines, ...others].slice(0, MOST_LINES);
        return { ...found, lines, verdict: this.succeeded ? 'succeeded' : this.failure?.verdict };
    }
    follow(frame, here) {
        if (frame === 'group')
            this.group = here;
        else if (frame === 'endsGroup')
            this.endGroup();
        else if (frame === 'flagged')
            this.output.push(...(here.text ? [{ ...here, flagged: true }] : []));
        else if (frame === 'succeeded')
            this.succeeded = true;
        else if (frame === 'begins')
            this.begin(here);
        else {
            if (frame === 'failed')
                this.failed(here);
            if (frame === 'stopped')
                this.fail(this.cutShort(here), frame);
            this.output = [];
            this.command = this.group = undefined;
        }
    }
    begin(command) {
        this.leaveStep();
        this.output = [];
        this.command = command;
    }
    endGroup() {
        const { group, output } = this;
        this.group = undefined;
        if (!group)
            return;
        const from = output.findLastIndex(({ line }) => line < group.line) + 1;
        if (!isStepHeader(group, output.slice(from)))
            return;
        output.length = from;
        this.begin(group);
    }
    failed(verdict) {
        const found = explain(this.output);
        const isKilled = KILLED.test(verdict.text) && (found?.score ?? 0) < rules/* WEIGHTS */.Y.error;
        this.fail(isKilled ? this.cutShort(verdict) : (found ?? this.silent(verdict)));
    }
    cutShort(verdict) {
        return { headline: verdict, lines: [verdict, ...(lastWords(this.output)?.lines ?? [])], score: STOPPED };
    }
    /** An action fails by reporting an error as it ends. So can a step that passes, so it gets no head start. */
    leaveStep() {
        const found = this.output.slice(-MOST_LINES).some(({ flagged }) => flagged) && explain(this.output);
        if (found)
            this.fail({ ...found, score: found.score - HEAD_START });
        else
            this.earlier.push(...this.output);
    }
    fail(explanation, verdict = 'failed') {
        if (!explanation)
            return;
        this.succeeded = false;
        const found = { ...explanation, verdict, step: this.command?.text.replace(/^\$ /, '') };
        if (!this.failure || found.score > this.failure.score + HEAD_START)
            [this.failure, this.other] = [found, this.failure];
        else if (!this.other || found.score > this.other.score)
            this.other = found;
    }
    /** Of a command that printed nothing, all there is to show is the command and the verdict. */
    silent(verdict) {
        const lines = [this.command ?? [], verdict].flat().filter(({ text }) => text);
        const headline = lines.at(-1);
        return headline && { headline, lines, score: 0 };
    }
}
/** The best clue with its surroundings, and the end. */
function thinned(output) {
    const clue = bestClue(output)?.at ?? -Infinity;
    return output.filter((_, at) => Math.abs(at - clue) < LONGEST_PASSAGE || output.length - at <= LONGEST_PASSAGE);
}

;// CONCATENATED MODULE: ./src/diagnose/diagnose.ts


/** The lines of a failed job's log that explain the failure. */
async function diagnose(body) {
    const { headline, lines } = await examine(body);
    return { headline, lines };
}
/** The same for a log of which nothing is known, with what it says of its job. */
async function examine(body) {
    const steps = new Steps();
    for await (const lines of linesOf(body))
        for (const raw of lines)
            steps.read(raw);
    const found = steps.finish();
    if (!found)
        return { lines: [], score: 0 };
    return {
        ...found,
        headline: { line: found.headline.line, text: found.headline.text.trim() },
        lines: found.lines.map(({ line, text }) => ({ line, text })).sort((a, b) => a.line - b.line),
    };
}


/***/ }),

/***/ 66255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ WEIGHTS),
/* harmony export */   y: () => (/* binding */ RULES)
/* harmony export */ });
/** How surely a line explains a failure. */
const WEIGHTS = { test: 8, compiler: 7, tool: 6, mark: 5.5, crash: 5, error: 4, count: 3, warning: 2.5, hint: 2 };
const [title, heading, report] = [true, true, true];
const FILE = /^\S+\.\w+$/;
/** What tools print when they fail. The first match counts. */
// prettier-ignore
const RULES = [
    // Test runners
    { kind: 'test', line: /^\d+\) [\w\\]+::\w/, title, report }, // PHPUnit
    { kind: 'test', line: /^\d+\) (?:test|doctest|property) .*\(\S+\)$/, title }, // ExUnit
    { kind: 'test', line: /^\d+\) (?:Failure|Error|Failed) ?:/, heading, report }, // Minitest, NUnit
    { kind: 'test', line: /^(?:Failure|Error):$/, heading, report }, // Minitest in Rails
    { kind: 'test', line: /^(?:Failures:|Failed tests:|Tests in error:|TEST FAILURES|\d+ failing)$/, heading, report }, // RSpec, Mocha
    { kind: 'test', line: /^Failure\/Error: /, from: /^\d+\) /, title, report }, // RSpec
    { kind: 'test', line: /^● (?!Console|Deprecation|Validation Warning|\S+\.service)/, from: /^FAIL /, title, report }, // Jest
    { kind: 'test', line: /^FAIL +\S+ > /, title, report }, // Vitest
    { kind: 'test', line: /^\d+\) \[[\w -]+\] › /, title, report }, // Playwright
    { kind: 'test', line: /^_{2,} (?!summary|coverage)\S.* _{2,}$/, title, report }, // pytest
    { kind: 'test', line: /^(?:FAIL|ERROR): \S+ \([\w.]+\)/, title, report }, // unittest
    { kind: 'test', line: /^(?:FAIL|ERROR) in \(/, title, report }, // clojure.test
    { kind: 'test', line: /^--- FAIL: /, from: /^\S+_test\.go:\d+: /, title }, // Go
    { kind: 'test', line: /^---- \S.* stdout ----$/, title, report }, // Rust
    { kind: 'test', line: /^not ok\b(?!.*# (?:TODO|SKIP))/ }, // TAP
    { kind: 'test', line: /^# +(?:Failed test|Looks like your test exited)/ }, // Test::More
    { kind: 'test', line: /Dubious, test returned/, from: /^\S+ \.\./ }, // prove
    { kind: 'test', line: /<<< (?:FAILURE|ERROR)!$/, title, report }, // Surefire
    { kind: 'test', line: /^\S.* > .* FAILED$/, title }, // Gradle
    { kind: 'test', line: /\*\*\* FAILED \*\*\*/, title }, // ScalaTest
    { kind: 'test', line: /^\[error\] Test \S+ failed: / }, // sbt
    { kind: 'test', line: /^\S+:\w+ failed(?: on line \d+)?$/, report }, // Common Test
    { kind: 'test', line: /\.\.\.\*failed\*$/, title, report }, // EUnit
    { kind: 'test', line: /^\S+(?::\d+|\(\d+\)): (?:Failure|FAILED:)$/, heading, report }, // GoogleTest, Catch2
    { kind: 'test', line: /^(?:Failed \S+ \[.*s\]|\S.* \[FAIL\])$/, title }, // dotnet test, xUnit
    { kind: 'test', line: /^(?:Failure|Error) (?:->|→) /, title, report }, // Busted
    { kind: 'test', line: /^(?:[─-]+ )?(?:\d+\. )?(?:Failure|Error)(?::.*\(@| \(.*\.[Rr]:\d)/, title, report }, // testthat
    { kind: 'test', line: /^\w+, .{0,200}\bfailed\b/, from: /^[\w.]+$/, report }, // xcpretty
    { kind: 'test', line: /^[A-Za-z ]+ [\d.]+ \([^)]*\) .* FAILED$/, title }, // Karma
    // Compilers and linkers
    { kind: 'compiler', line: /^\S+:\d+(?::\d+|:\d+-\d+)?:? (?:- )?(?:fatal )?[Ee]rror\b/ }, // GCC, Clang, javac, GHC, mypy, tsc
    { kind: 'compiler', line: /[\w)] ?: (?:fatal )?error [A-Z]+\d+ ?:/ }, // MSBuild, tsc
    { kind: 'compiler', line: /^error(?:\[E\d+\]:| TS\d+:)/ }, // rustc, tsc
    { kind: 'compiler', line: /^(?:\[(?:ERROR|error)\]|e:|ERROR:|\S{0,3}❌) +\S+\.\w+[:[ ]\(?\[?\d/ }, // Maven, sbt, Kotlin, xcpretty
    { kind: 'compiler', line: /^\S+\.go:\d+:\d+: / }, // Go
    { kind: 'compiler', line: /undefined reference to |^Undefined symbols for |^ld: (?!warning)/ },
    { kind: 'compiler', line: /^(?:PHP )?(?:Parse|Fatal) error: / },
    { kind: 'compiler', line: /^(?:CMake Error|configure: error:|ERROR in \S)/ },
    { kind: 'compiler', line: /^! (?:LaTeX Error|Undefined control|Package \S+ Error|Missing|[A-Z].*\.$)/ }, // TeX
    // Linters and formatters
    { kind: 'tool', line: /^(?:✖ +)?\d+:\d+ +(?:error|✖) /, from: FILE }, // ESLint, stylelint
    { kind: 'tool', line: /^\S+:\d+:(?:\d+:)? \[?(?:[A-Z]{1,4}\d{1,4}\b|[CWEF]: )/ }, // Flake8, Ruff, Pylint, RuboCop
    { kind: 'tool', line: /^[A-Z]{1,4}\d{3,4} (?:\[\*\] )?[A-Z`]/ }, // Ruff
    { kind: 'tool', line: /^\S+(?:: line \d+, col \d+, |:\d+:\d+ lint\/)/ }, // JSHint, Biome
    { kind: 'tool', line: /^Line +\S+\.php/, heading, report }, // PHPStan
    { kind: 'tool', line: /^\* +(?:At \S+:\d+:|External link|internally linking)/, from: /^- / }, // HTMLProofer
    { kind: 'tool', line: /^\S+: ?\d+(?::\d+)?:? MD\d+/ }, // markdownlint
    { kind: 'tool', line: /^In \S+ line \d+:$/, heading, report }, // ShellCheck, Symfony's console
    { kind: 'tool', line: /^\d+ \| ERROR +\| /, from: /^FILE: / }, // PHP_CodeSniffer
    { kind: 'tool', line: /^(?:[Ww]ould reformat:? |Diff in \S+|\[warn\] \S+\.\w+$)/ }, // Black, rustfmt, Prettier
    { kind: 'tool', line: /^(?:\[warn\] )?Code style issues /, from: FILE }, // Prettier
    { kind: 'tool', line: /\.{5}Failed$/, report }, // pre-commit
    { kind: 'tool', line: /^Issues :-\($/, heading, report }, // awesome_bot
    { kind: 'tool', line: /^\S+: (?:warning|error): [\w ]+ Violation: / }, // SwiftLint
    { kind: 'tool', line: /^Warning, treated as error:/, heading, report }, // Sphinx
    // Package managers and build tools
    { kind: 'tool', line: /^npm (?:ERR!|error) (?:ERESOLVE|404|notarget|network|Missing|`npm ci`|[Ii]nvalid|Could not resolve)/ },
    { kind: 'tool', line: /^(?:ERR_PNPM_\w+|error An unexpected error occurred)/ },
    { kind: 'tool', line: /^(?:ERROR: )?(?:Could not (?:find|install|resolve|transfer) |No matching distribution|Cannot install )/ },
    { kind: 'tool', line: /^(?:E: [A-Z]|Bundler could not |An error occurred while installing )/ }, // APT, Bundler
    { kind: 'tool', line: /^Problem \d+$/, heading }, // Composer
    { kind: 'tool', line: /^(?:\* What went wrong:|(?:rake|rails) aborted!)$/, heading, report }, // Gradle, Rake
    { kind: 'crash', line: /^\[ERROR\] Failed to execute goal / }, // Maven
    { kind: 'crash', line: /\*\*\* No (?:rule to make target|targets specified)/ }, // Make
    // Any runner's tally, and its mark on one test
    { kind: 'count', line: /^(?:\[ERROR\] Found \d|FAILED TEST|Result: FAIL|\d+ (?:(?:out )?of \d+ )?tests? failed)/ },
    { kind: 'mark', line: /^(?:[✗✘✕✖×❌]|\[-\]|\[?FAIL(?:ED)?\]?:?) +(?!\d+ (?:problem|test|error))\S/ },
    { kind: 'mark', line: /(?:\.\.\.? ?|: +|\s\s)(?:FAIL|FAILED|\*\*\*Failed)(?: +\(?[\d.]+ ?\w*\)?)?$/ },
    // Programs that crash
    { kind: 'crash', line: /^Traceback \(most recent call last\)/, heading },
    { kind: 'crash', line: /^(?:[A-Z]\w+ |Exception in thread ".*" |Caused by: )?[\w.$:\\]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/ },
    { kind: 'crash', line: /^(?:[a-z_]\w*\.)+[A-Z][a-z]\w+: / }, // Python
    { kind: 'crash', line: /^lua[\w.]*: \S+:\d+: / }, // Lua
    { kind: 'crash', line: /^\*\* \([\w.]+\) / }, // Elixir
    { kind: 'crash', line: /^(?:panic: |fatal error: |WARNING: DATA RACE)/, report }, // Go
    { kind: 'crash', line: /^thread '.*' .*panicked at /, title, report }, // Rust
    { kind: 'crash', line: /^\S+:\d+:in [`'].*\([\w:]+\)$/ }, // Ruby
    { kind: 'crash', line: /^Error in \S.* :/ }, // R
    { kind: 'crash', line: /^At \S+:\d+ char:\d+$/, from: /./ }, // PowerShell
    { kind: 'crash', line: /^Can't locate \S+ in @INC/ }, // Perl
    { kind: 'crash', line: /(?:ERROR|WARNING): \w+Sanitizer|Segmentation fault|core dumped|Assertion .*failed|[Oo]ut of memory|No space left on device/ },
    // What any program may print
    { kind: 'error', line: /^(?:\S+: |│ )?(?:\[?(?:[Ee]rror|ERROR|[Ff]atal|FATAL)\b[\]:!]|(?:error|ERROR) )/ },
    { kind: 'error', line: /: (?:command not found|not found|No such file or directory|Permission denied)$/ },
    { kind: 'error', line: /^\S+\.\w+:\d+:(?!in )(?!.*(?:[Ww]arning|note:))/ },
    { kind: 'error', line: /^diff (?:--git|-u) /, report },
    { kind: 'error', line: /\bFAILED\b/ },
    { kind: 'warning', line: /^\S+\.\w+:\d+:\d*:? ?warning\b/ },
    { kind: 'hint', line: /\b(?:[Ee]rrors?(?!\.\w)|ERROR|[Ff]ail(?:ed|ure|s)?|FAIL|[Cc]ould(?: not|n't)|[Cc]an(?:not|'t)|[Uu]nable to|[Nn]ot (?:found|defined)|[Uu]n(?:defined|recognized|expected)|denied|refused|[Tt]imed out|[Ii]nvalid|[Mm]issing|exceeded|Killed|No tests)\b/ },
];


/***/ })

};

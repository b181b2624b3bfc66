export const id = 8462;
export const ids = [8462];
export const modules = {

/***/ 48462:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  endOtherLeftovers: { value: endOtherLeftovers },
  openRunner: { value: openRunner }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/shlex/shlex.js
var shlex = __webpack_require__(95637);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/engine/journal.ts
var journal = __webpack_require__(95545);
// EXTERNAL MODULE: ./src/engine/runner.ts
var runner = __webpack_require__(59394);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/runners/request.ts

/** `4G`, `512MB` or `1.5GiB`, in powers of 1024 as both schedulers count. A bare number is megabytes. */
function megabytesOf(memory) {
    const [, amount, unit = "M"] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])i?B?)?$/i.exec(memory.trim()) ?? [];
    if (amount === undefined)
        throw (0,problem/* userError */.IF)(`the memory '${memory}' must be a size such as 512M or 4G`);
    return Math.ceil(Number(amount) * 1024 ** ("KMGT".indexOf(unit.toUpperCase()) - 1));
}
/** `H:MM`, `H:MM:SS`, either after `D-`, or a bare number of minutes. */
function minutesOf(walltime) {
    if (/^\d+$/.test(walltime.trim()))
        return Number(walltime);
    const [, days = 0, hours, minutes, seconds = 0] = /^(?:(\d+)-)?(\d+):(\d\d?)(?::(\d\d?))?$/.exec(walltime.trim()) ?? [];
    if (hours === undefined)
        throw (0,problem/* userError */.IF)(`the walltime '${walltime}' must be H:MM, H:MM:SS or a number of minutes`);
    return (Number(days) * 24 + Number(hours)) * 60 + Number(minutes) + Math.ceil(Number(seconds) / 60);
}
/** What a task asks for, with the run's defaults where it is silent. Throws a UserError. */
function requestOf({ cores, memory, walltime, queue }, defaults) {
    return {
        cores,
        megabytes: memory ? megabytesOf(memory) : defaults.megabytes,
        minutes: walltime ? minutesOf(walltime) : defaults.minutes,
        queue: queue ?? defaults.queue,
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/core/shell.ts
var shell = __webpack_require__(36673);
;// CONCATENATED MODULE: ./src/runners/spool.ts








/** The exit status of a job whose node cannot see its file. */
const UNSEEN = 97;
const SHELL_NAME = /^[A-Za-z_]\w*$/;
/** The variables that no `export` can set, such as bash's exported functions. They travel with the submission. */
function unspeakable(env) {
    return Object.entries(env).filter(([name]) => !SHELL_NAME.test(name));
}
/** The environment to submit a job in: the run's, so that its secrets need not be written anywhere. */
function submissionEnv(base, job) {
    return Object.fromEntries([
        ...Object.entries(base).filter(([name]) => SHELL_NAME.test(name)),
        ...unspeakable((0,runner/* environmentOf */.p7)(job)),
    ]);
}
/** Never `env NAME=VALUE`, which would show the values to every user of the node. */
function environmentChanges(base, env) {
    const names = [...new Set([...Object.keys(base), ...Object.keys(env)])].filter((name) => SHELL_NAME.test(name));
    return names.flatMap((name) => {
        const value = (0,json/* field */.ZZ)(env, name);
        if (value === (0,json/* field */.ZZ)(base, name))
            return [];
        return value === undefined ? `unset ${name}` : `export ${name}=${(0,shell/* shellQuote */.Z)(value)}`;
    });
}
// bash says on its standard error when a signal ended a command, which tells that from `exit 137`.
function jobScript(job, base, stem) {
    const at = (suffix) => (0,shell/* shellQuote */.Z)(stem + suffix);
    const [program = ""] = job.argv;
    const streams = `<${(0,shell/* shellQuote */.Z)(job.stdin ?? "/dev/null")} >>${(0,shell/* shellQuote */.Z)(job.stdout)} 2>>${(0,shell/* shellQuote */.Z)(job.stderr)}`;
    return `command -p rm -f ${at(".sh")}
: >${at(".started")}
_dvflow_end() { echo "$1 $2" >${at(".part")} && command -p mv ${at(".part")} ${at(".exit")}; exit $(($1 != 0)); }
cd ${(0,shell/* shellQuote */.Z)(job.cwd)} || _dvflow_end 127 directory
${environmentChanges(base, (0,runner/* environmentOf */.p7)(job)).join("\n")}
[ -x "$(type -P -- ${(0,shell/* shellQuote */.Z)(program)})" ] || _dvflow_end 127 program
{ (exec -- ${job.argv.map(shell/* shellQuote */.Z).join(" ")} ${streams}); _dvflow_status=$?; } 2>${at(".said")}
[ -s ${at(".said")} ] && _dvflow_end $_dvflow_status signal
_dvflow_end $_dvflow_status
`;
}
function killedBy(status) {
    const name = Object.entries((external_node_os_default()).constants.signals).find(([, number]) => number === status - 128)?.[0];
    return name && `was killed by ${name}`;
}
/**
 * The files through which one run and its jobs talk, in a folder that only the user can enter. A job is known by its
 * ticket: `TICKET.sh` says what to run, and the job answers with `TICKET.started` and `TICKET.exit`.
 */
class Spool {
    root;
    base;
    /** Ends the name of each of the run's jobs. */
    id = (0,external_node_crypto_.randomBytes)(4).toString("hex");
    dir;
    made = false;
    /** `root` holds the spools of a run directory. `base` is the environment that jobs inherit. */
    constructor(root, base) {
        this.root = root;
        this.base = base;
        this.dir = external_node_path_default().join(root, this.id);
    }
    /** The ids of runs that did not see all their jobs end. */
    abandoned() {
        return external_node_fs_default().existsSync(this.root) ? external_node_fs_default().readdirSync(this.root).filter((name) => name !== this.id) : [];
    }
    /** Throws a UserError when the file would not be private. */
    write(ticket, job) {
        if (!this.made) {
            external_node_fs_default().mkdirSync(this.root, { recursive: true });
            external_node_fs_default().mkdirSync(this.dir, { recursive: true, mode: 0o700 });
            if (external_node_fs_default().statSync(this.dir).mode & 0o077) {
                throw (0,problem/* userError */.IF)(`the disk of ${this.root} ignores permissions, so others could read the tasks' environment`);
            }
            this.made = true;
        }
        const stem = external_node_path_default().join(this.dir, ticket);
        external_node_fs_default().writeFileSync(`${stem}.sh`, jobScript(job, this.base, stem), { mode: 0o600 });
    }
    /** The script to submit for the tickets `BATCH-1` to `BATCH-count`. A shared disk may be `latency` seconds behind. */
    batchScript(batch, count, indexVariable, latency) {
        return `#!/bin/bash
_dvflow_job=${(0,shell/* shellQuote */.Z)(this.dir)}/${batch}-${count > 1 ? `$${indexVariable}` : 1}.sh
until [ -e "$_dvflow_job" ]; do
  [ "$SECONDS" -lt ${Math.ceil(latency)} ] || exit ${UNSEEN}
  command -p sleep 1
  command -p ls ${(0,shell/* shellQuote */.Z)(this.dir)} >/dev/null 2>&1
done
. "$_dvflow_job"
`;
    }
    /** The names of all its files. Listing also makes a network disk look again. */
    names() {
        return new Set(external_node_fs_default().existsSync(this.dir) ? external_node_fs_default().readdirSync(this.dir) : []);
    }
    /** How the job's process ended, if it has said. */
    exitOf(ticket, job) {
        const file = external_node_path_default().join(this.dir, `${ticket}.exit`);
        const [, number, note] = /^(\d+) (\w*)\n$/.exec(external_node_fs_default().existsSync(file) ? external_node_fs_default().readFileSync(file, "utf8") : "") ?? [];
        if (number === undefined)
            return undefined;
        const status = Number(number);
        if (note === "directory")
            return { status, cause: `could not start: its node cannot enter ${job.cwd}` };
        if (note === "program")
            return { status, cause: `could not start '${job.argv[0]}': it was not found on its node` };
        return { status, cause: note === "signal" ? killedBy(status) : undefined };
    }
    discard(ticket) {
        try {
            for (const suffix of ["sh", "started", "said", "exit"]) {
                external_node_fs_default().rmSync(external_node_path_default().join(this.dir, `${ticket}.${suffix}`), { force: true });
            }
        }
        catch {
            // What stays goes with the whole spool, and must not cost a job its result.
        }
    }
    remove(id = this.id) {
        external_node_fs_default().rmSync(external_node_path_default().join(this.root, id), { recursive: true, force: true, maxRetries: 3 });
    }
}

// EXTERNAL MODULE: ./node_modules/execa/index.js + 130 modules
var execa = __webpack_require__(66085);
;// CONCATENATED MODULE: ./src/runners/scheduler.ts

/** Why a batch system ends a job. */
const CAUSES = {
    timeLimit: "timed out at its time limit",
    deadline: "timed out at its deadline",
    memory: "was killed for exceeding its memory",
    node: "lost its node",
    preempted: "was killed to make room for another job",
};
const isTimeout = (cause) => cause === CAUSES.timeLimit || cause === CAUSES.deadline;
const COMMAND_SECONDS = 120;
/** Runs one of a scheduler's commands and gives its output. `harmless` matches complaints that are no failure. */
async function ask([program, ...args], { env, input = "", harmless }) {
    // Detached, so that Ctrl-C cannot end a submission between its acceptance and the printing of its id.
    const result = await (0,execa.execa)(program, args, {
        env,
        extendEnv: false,
        input,
        reject: false,
        detached: true,
        timeout: COMMAND_SECONDS * 1000,
    });
    const said = `${result.stderr}\n${result.stdout}`.split("\n").filter((line) => line.trim() !== "");
    if (!result.failed || (said.length > 0 && said.every((line) => harmless?.test(line))))
        return result.stdout;
    if (result.timedOut)
        throw new Error(`${program} gave no answer in ${COMMAND_SECONDS} s`);
    throw new Error(said.slice(0, 3).join("; ") || `${program} failed (${result.code ?? result.signal ?? result.exitCode})`);
}
function without(env, names) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => !names.test(name)));
}

;// CONCATENATED MODULE: ./src/runners/watcher.ts





const TICK_MS = 100;
/** Between queries while a job is known to be ending. */
const HURRIED_SECONDS = 1;
/** Slurm gives a cancelled job 30 s before it kills it. */
const CANCEL_SECONDS = 60;
const IDS_PER_CANCEL = 1000;
const now = () => performance.now() / 1000;
/** Follows all of a run's jobs to their ends, with one query for all. */
class Watcher {
    scheduler;
    spool;
    pacing;
    /** Whether a job was given up that may still be running. */
    leftSome = false;
    watched = new Set();
    looping = false;
    asked = 0;
    answered = 0;
    constructor(scheduler, spool, pacing) {
        this.scheduler = scheduler;
        this.spool = spool;
        this.pacing = pacing;
    }
    watch(id, ticket, job) {
        return new Promise((resolve) => {
            this.watched.add({ id, ticket, job, resolve });
            if (!this.looping)
                void this.loop();
        });
    }
    async loop() {
        this.looping = true;
        this.answered = now();
        while (this.watched.size > 0) {
            await (0,promises_.setTimeout)(TICK_MS);
            try {
                await this.tick();
            }
            catch (error) {
                await this.trouble(error);
            }
        }
        this.looping = false;
    }
    async tick() {
        const files = this.spool.names();
        let hurried = false;
        for (const one of this.watched) {
            const exited = files.has(`${one.ticket}.exit`);
            if (files.has(`${one.ticket}.started`))
                one.started ??= now();
            const { signal, timeout } = one.job;
            if (signal.aborted)
                this.stop(one, 1, "was cancelled");
            else if (timeout && !exited && !one.ended && now() - (one.started ?? Infinity) > timeout) {
                this.stop(one, runner/* TIMED_OUT */.VP, `timed out after ${timeout} s`);
            }
            hurried ||= exited || one.stopping !== undefined;
        }
        if (now() - this.asked < (hurried ? Math.min(HURRIED_SECONDS, this.pacing.poll) : this.pacing.poll))
            return;
        try {
            await this.sendCancellations();
            // A job that is submitted during the query may be missing from its answer.
            const before = [...this.watched];
            const listed = new Map((await this.scheduler.list()).map((job) => [job.id, job]));
            this.answered = now();
            for (const one of before)
                this.judge(one, listed.get(one.id));
        }
        finally {
            this.asked = now();
        }
    }
    stop(one, status, cause) {
        one.stopping ??= { exit: { status, cause: this.about(one, cause) }, since: now(), sent: false };
    }
    async sendCancellations() {
        const unsent = [...this.watched].filter(({ stopping }) => stopping && !stopping.sent);
        for (let from = 0; from < unsent.length; from += IDS_PER_CANCEL) {
            const some = unsent.slice(from, from + IDS_PER_CANCEL);
            // One that fails is sent again with the next query, which also shows whether it is still needed.
            const sent = await this.scheduler.cancel(some.map(({ id }) => id)).then(() => true, () => false);
            for (const { stopping } of some)
                if (stopping)
                    stopping.sent = sent;
        }
    }
    /** A job's own word counts only once the scheduler agrees: one that is being killed may still exit with 0. */
    judge(one, listed) {
        if (listed?.phase === "running")
            one.started ??= now();
        if (listed?.phase === "stuck")
            this.stop(one, 1, listed.cause);
        if (listed && listed.phase !== "ended") {
            one.ended = undefined;
            if (one.stopping && now() - one.stopping.since > CANCEL_SECONDS)
                this.giveUp(one, one.stopping.exit);
            return;
        }
        one.ended ??= now();
        const exit = one.stopping?.exit ?? this.exitOf(one, listed, now() - one.ended > this.pacing.latency);
        if (exit)
            this.finish(one, exit);
    }
    exitOf(one, listed, overdue) {
        const failure = (cause, status = 1) => ({ status, cause: this.about(one, cause) });
        if (listed?.cause)
            return failure(listed.cause, isTimeout(listed.cause) ? runner/* TIMED_OUT */.VP : 1);
        const own = this.spool.exitOf(one.ticket, one.job);
        if (own)
            return own.cause ? failure(own.cause, own.status) : own;
        const code = listed?.code ?? 0;
        if (code === UNSEEN)
            return failure("could not start: its node cannot see the run directory, which must be shared");
        // The job's script itself ends with 0 or 1, and only after it has written its file.
        if (code > 1)
            return failure(killedBy(code) ?? `ended with status ${code} outside its command`, code);
        if (!overdue)
            return undefined;
        return failure(listed ? "ended and left no exit status" : "vanished from the queue and left no exit status");
    }
    /** The scheduler or the disk did not answer. Jobs go on meanwhile, so this is borne for a while. */
    async trouble(error) {
        const lost = now() - this.answered > this.pacing.outage;
        const reason = `was lost: no answer for ${this.pacing.outage} s (${(0,problem/* messageOf */.bD)(error)})`;
        if (lost)
            for (const one of this.watched)
                this.stop(one, 1, reason);
        if (lost)
            await this.sendCancellations();
        for (const one of this.watched) {
            if (one.stopping && (lost || now() - one.stopping.since > CANCEL_SECONDS))
                this.giveUp(one, one.stopping.exit);
        }
    }
    giveUp(one, exit) {
        this.leftSome = true;
        this.finish(one, { ...exit, cause: `${exit.cause}, and may still be running` });
    }
    finish(one, exit) {
        this.watched.delete(one);
        one.resolve(exit);
        this.spool.discard(one.ticket);
    }
    about({ id }, cause) {
        return `${cause} (${this.scheduler.title} job ${id})`;
    }
}

;// CONCATENATED MODULE: ./src/runners/cluster.ts







/** The cells of a sweep arrive one by one. They are submitted once none has come for a moment, or after the longest wait. */
const QUIET_MS = 200;
const LONGEST_WAIT_MS = 3000;
const LEFTOVER_SECONDS = 60;
/** Jobs with equal keys can be one array. */
function arrayKey({ job, request }, position) {
    return JSON.stringify([job.batch ?? position, request, unspeakable((0,runner/* environmentOf */.p7)(job))]);
}
/** Runs each process as a job of a batch system. */
class ClusterRunner {
    scheduler;
    options;
    capacity;
    spool;
    watcher;
    waiting = [];
    submitting;
    batches = 0;
    constructor(scheduler, options) {
        this.scheduler = scheduler;
        this.options = options;
        this.capacity = options.maxJobs;
        this.spool = new Spool(options.spools, options.env);
        this.watcher = new Watcher(scheduler, this.spool, options);
    }
    run(job) {
        return new Promise((resolve, reject) => {
            this.waiting.push({ job, request: requestOf(job.resources, this.options.defaults), resolve, reject });
            this.submitting ??= this.submitAll();
        });
    }
    async close() {
        await this.submitting;
        // A spool that stays tells the next run to look for this one's jobs.
        if (!this.watcher.leftSome)
            this.spool.remove();
    }
    async submitAll() {
        while (this.waiting.length > 0) {
            for (let waited = 0, seen = 0; seen < this.waiting.length && waited < LONGEST_WAIT_MS; waited += QUIET_MS) {
                seen = this.waiting.length;
                await (0,promises_.setTimeout)(QUIET_MS);
            }
            const arrays = (0,objects/* groupBy */.$z)(this.waiting.splice(0), arrayKey);
            for (const array of arrays.values()) {
                while (array.length > 0)
                    await this.submit(array.splice(0, this.options.arraySize));
            }
        }
        this.submitting = undefined;
    }
    async submit(all) {
        const { scheduler, spool, options } = this;
        for (const { job, resolve } of all)
            if (job.signal.aborted)
                resolve({ status: 1, cause: "was stopped before it started" });
        const array = all.filter(({ job }) => !job.signal.aborted);
        const [first] = array;
        if (!first)
            return;
        const batch = ++this.batches;
        const ticket = (index) => `${batch}-${index + 1}`;
        const subject = array.length > 1 ? (first.job.batch ?? "") : first.job.task;
        try {
            for (const [index, { job }] of array.entries())
                spool.write(ticket(index), job);
            const ids = await scheduler.submit({
                name: `${subject.replace(/[^\w.-]/g, "_").slice(0, 100)}.${spool.id}`,
                count: array.length,
                request: first.request,
                script: spool.batchScript(batch, array.length, scheduler.indexVariable, options.latency),
                env: submissionEnv(options.env, first.job),
            });
            for (const [index, { job, resolve }] of array.entries())
                resolve(this.watcher.watch(ids[index] ?? "", ticket(index), job));
        }
        catch (error) {
            for (const { reject } of array)
                reject((0,problem/* userError */.IF)(`the job was not submitted to ${scheduler.title}: ${(0,problem/* messageOf */.bD)(error)}`));
            // A submission that timed out may have been taken all the same. Without its files it does nothing.
            for (const index of array.keys())
                spool.discard(ticket(index));
        }
    }
    /** The jobs of a run that was killed would write in the same directories as this run's. */
    endLeftovers() {
        return this.cancelLeftovers().catch((error) => {
            throw (0,problem/* userError */.IF)(`the ${this.scheduler.title} jobs of an earlier run here could not be ended: ${(0,problem/* messageOf */.bD)(error)}`);
        });
    }
    async cancelLeftovers() {
        const runs = this.spool.abandoned();
        for (let waited = 0; runs.length > 0; waited++) {
            const listed = await this.scheduler.list();
            const ids = listed.flatMap(({ id, name, phase }) => phase !== "ended" && runs.some((run) => name.endsWith(`.${run}`)) ? id : []);
            if (ids.length === 0)
                break;
            if (waited === LEFTOVER_SECONDS)
                throw new Error(`these are still there: ${ids.slice(0, 5).join(", ")}`);
            if (waited === 0)
                await this.scheduler.cancel(ids);
            await (0,promises_.setTimeout)(1000);
        }
        for (const run of runs)
            this.spool.remove(run);
    }
}

;// CONCATENATED MODULE: ./src/runners/lsf.ts

/** Releases differ in whether `exit_reason` holds the keyword or only its description. */
const ENDINGS = [
    [/TERM_(RUNLIMIT|CPULIMIT|DEADLINE)|(run time|CPU usage) limit/i, CAUSES.timeLimit],
    [/TERM_(MEMLIMIT|SWAP)|(memory|swap) usage limit/i, CAUSES.memory],
    [/TERM_(ZOMBIE|REMOVE_HUNG_JOB|RC_RECLAIM)|not available/i, CAUSES.node],
    [/TERM_PREEMPT|preemption/i, CAUSES.preempted],
    [/TERM_(FORCE_)?(OWNER|ADMIN)|killed by (owner|root)/i, "was killed by bkill"],
];
const COLUMNS = "jobid jobindex stat exit_code job_name exit_reason delimiter='|'";
function stateOf(state, code, reason) {
    if (state === "DONE")
        return { phase: "ended", code: 0 };
    if (state === "ZOMBI")
        return { phase: "ended", cause: CAUSES.node };
    if (state !== "EXIT")
        return { phase: state === "RUN" ? "running" : "waiting" };
    const known = ENDINGS.find(([pattern]) => pattern.test(reason))?.[1];
    const cause = known ?? (/^(-?$|TERM_UNKNOWN)/.test(reason) ? undefined : `was killed: ${reason}`);
    return { phase: "ended", cause, code: /^\d+$/.test(code) ? Number(code) : undefined };
}
function parse(line) {
    const [job = "", index, state = "", code = "", name = "", reason = ""] = line.split("|").map((part) => part.trim());
    if (!/^\d+$/.test(job))
        return [];
    const id = Number(index) > 0 ? `${job}[${index}]` : job;
    return [{ id, name: name.replace(/\[.*/, ""), ...stateOf(state, code, reason) }];
}
function lsf({ account, args, env }) {
    return {
        title: "LSF",
        indexVariable: "LSB_JOBINDEX",
        async submit({ name, count, request, script, env }) {
            const { cores, megabytes, minutes, queue } = request;
            const options = {
                J: count > 1 ? `${name}[1-${count}]` : name,
                n: cores,
                R: `span[hosts=1]${megabytes ? ` rusage[mem=${megabytes}MB]` : ""}`,
                M: megabytes && `${megabytes}MB`,
                W: minutes,
                q: queue,
                P: account,
                o: "/dev/null",
            };
            const flags = Object.entries(options).flatMap(([flag, value]) => (value ? [`-${flag}`, String(value)] : []));
            const answer = await ask(["bsub", "-rn", ...flags, ...args], { env, input: script });
            const [, id] = /Job <(\d+)>/.exec(answer) ?? [];
            if (id === undefined)
                throw new Error(`bsub printed no job id: ${answer}`);
            return count > 1 ? Array.from({ length: count }, (_, index) => `${id}[${index + 1}]`) : [id];
        },
        async list() {
            const answer = await ask(["bjobs", "-a", "-noheader", "-o", COLUMNS], { env, harmless: /^No .*job found/i });
            return answer.split("\n").flatMap(parse);
        },
        async cancel(ids) {
            await ask(["bkill", ...ids], { env, harmless: /already finished|No matching job|being terminated/i });
        },
    };
}

;// CONCATENATED MODULE: ./src/runners/slurm.ts



const slurm_ENDINGS = {
    CANCELLED: "was killed by scancel",
    TIMEOUT: CAUSES.timeLimit,
    DEADLINE: CAUSES.deadline,
    OUT_OF_MEMORY: CAUSES.memory,
    NODE_FAIL: CAUSES.node,
    BOOT_FAIL: "lost its node, which did not boot",
    PREEMPTED: CAUSES.preempted,
};
/** Reasons to be pending that no amount of waiting removes. */
const HOPELESS = /^(Partition(TimeLimit|Config)|BadConstraints|Invalid(Account|QOS)|(QOS|Assoc)Max\w+Per(Job|Node)\w*)$/;
/** Variables with which a user's shell would narrow a query, or make a command wait or ask. */
const STEERING = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX)$)/;
const slurm_COLUMNS = "ArrayJobID:24,ArrayTaskID:24,State:24,exit_code:12,Name:128,Reason:64";
function slurm_stateOf(state, waitStatus, reason) {
    const cause = (0,json/* field */.ZZ)(slurm_ENDINGS, state);
    if (cause)
        return { phase: "ended", cause };
    if (state === "COMPLETED" || state === "FAILED") {
        const signal = waitStatus & 0x7f;
        return { phase: "ended", code: signal ? 128 + signal : waitStatus >> 8 };
    }
    if (state === "PENDING" && HOPELESS.test(reason))
        return { phase: "stuck", cause: `can never start: ${reason}` };
    return { phase: state === "RUNNING" ? "running" : "waiting" };
}
function slurm_parse(line) {
    const [job = "", index = "", state = "", status, name = "", reason = ""] = line.trim().split(/\s+/);
    if (!/^\d+$/.test(job))
        return [];
    return [{ id: /^\d+$/.test(index) ? `${job}_${index}` : job, name, ...slurm_stateOf(state, Number(status), reason) }];
}
const flagFor = (cluster) => (cluster ? [`--clusters=${cluster}`] : []);
function slurm({ account, args, env }) {
    const plain = { env: without(env, STEERING) };
    /** By job, the cluster that `--clusters` sent it to. */
    const away = new Map();
    return {
        title: "Slurm",
        indexVariable: "SLURM_ARRAY_TASK_ID",
        async submit({ name, count, request, script, env }) {
            const options = {
                "job-name": name,
                array: count > 1 ? `1-${count}` : undefined,
                nodes: 1,
                ntasks: 1,
                "cpus-per-task": request.cores,
                mem: request.megabytes && `${request.megabytes}M`,
                time: request.minutes,
                partition: request.queue,
                account,
                output: "/dev/null",
                export: "ALL",
            };
            const flags = Object.entries(options).flatMap(([flag, value]) => (value ? `--${flag}=${value}` : []));
            // A job that Slurm started again would find the files of its first attempt. `retries` starts afresh.
            const argv = ["sbatch", "--parsable", "--no-requeue", ...flags, ...args];
            const answer = await ask(argv, { env: without(env, STEERING), input: script });
            const [, id, cluster] = /^(\d+)(?:;(.*))?$/m.exec(answer) ?? [];
            if (id === undefined)
                throw new Error(`sbatch printed no job id: ${answer}`);
            const ids = count > 1 ? Array.from({ length: count }, (_, index) => `${id}_${index + 1}`) : [id];
            if (cluster)
                for (const one of ids)
                    away.set(one, cluster);
            return ids;
        },
        async list() {
            const flags = ["--noheader", "--all", "--array", "--states=all", `--user=${process.getuid?.()}`];
            const listed = [];
            for (const cluster of away.size > 0 ? new Set(away.values()) : [undefined]) {
                const answer = await ask(["squeue", ...flags, ...flagFor(cluster), `--Format=${slurm_COLUMNS}`], plain);
                for (const job of answer.split("\n").flatMap(slurm_parse))
                    if (away.get(job.id) === cluster)
                        listed.push(job);
            }
            return listed;
        },
        async cancel(ids) {
            for (const [cluster, some] of (0,objects/* groupBy */.$z)(ids, (id) => away.get(id))) {
                await ask(["scancel", ...flagFor(cluster), ...some], { ...plain, harmless: /Invalid job id|already complet/i });
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/runners/open.ts












const SCHEDULERS = {
    slurm: { programs: ["sbatch", "squeue", "scancel"], open: slurm },
    lsf: { programs: ["bsub", "bjobs", "bkill"], open: lsf },
};
const OPTIONS = [
    ...["queue", "partition", "account", "project", "memory", "walltime", "args"],
    ...["max-jobs", "array-size", "poll", "latency", "outage"],
];
/** Slurm's flag and LSF's. */
const NARROWS_ENVIRONMENT = /(?:^| )(?:--export[= ]|-env )(?!all\b)\S+/i;
function seconds(text) {
    if (!(Number(text) > 0 && Number.isFinite(Number(text))))
        throw new Error("it must be a number of seconds above 0");
    return Number(text);
}
function count(text) {
    if (!/^[1-9]\d*$/.test(text))
        throw new Error("it must be a whole number above 0");
    return Number(text);
}
const spoolsOf = (rundir, name) => external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j, name + runner/* SPOOLS */.PJ);
/** Ends the jobs that a killed run left with another batch system than this run's, if that can be reached. */
async function endOtherLeftovers(current, circumstances) {
    for (const name of Object.keys(SCHEDULERS)) {
        const spools = spoolsOf(circumstances.rundir, name);
        if (name === current || !external_node_fs_default().existsSync(spools) || external_node_fs_default().readdirSync(spools).length === 0)
            continue;
        try {
            await (await openRunner(name, {}, circumstances)).endLeftovers?.();
        }
        catch (error) {
            circumstances.warn(`jobs of a killed run may still write here: ${(0,problem/* messageOf */.bD)(error)}. Once they have ended, remove ${spools}`);
        }
    }
}
/** The runner for a batch system. It submits nothing until it is given a job. Throws a UserError. */
async function openRunner(name, options, { rundir, env, warn }) {
    const kind = (0,json/* field */.ZZ)(SCHEDULERS, name);
    if (!kind) {
        const names = ["local", ...Object.keys(SCHEDULERS)];
        throw (0,problem/* usageError */.Wp)(`there is no runner '${name}'.${(0,problem/* didYouMean */.au)(name, names) || ` Use one of ${names.join(", ")}.`}`);
    }
    const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (stray !== undefined) {
        const hint = (0,problem/* didYouMean */.au)(stray, OPTIONS) || ` It takes ${OPTIONS.join(", ")}.`;
        throw (0,problem/* usageError */.Wp)(`the ${name} runner has no option '${stray}'.${hint}`);
    }
    function option(key, read) {
        const text = (0,json/* field */.ZZ)(options, key);
        try {
            return text ? read(text) : undefined;
        }
        catch (error) {
            throw (0,problem/* usageError */.Wp)(`the runner option ${key}=${text} is wrong: ${(0,problem/* messageOf */.bD)(error)}`);
        }
    }
    const args = option("args", shlex/* split */.lD) ?? [];
    const narrowing = NARROWS_ENVIRONMENT.exec(args.join(" "))?.[0].trim();
    if (narrowing) {
        warn(`with '${narrowing}' jobs lack this run's variables, but their results are kept as if they had them`);
    }
    const scheduler = kind.open({ account: options.account ?? options.project, args, env });
    const runner = new ClusterRunner(scheduler, {
        spools: spoolsOf(rundir, name),
        env,
        defaults: {
            queue: options.queue ?? options.partition,
            megabytes: option("memory", megabytesOf),
            minutes: option("walltime", minutesOf),
        },
        maxJobs: option("max-jobs", count) ?? 1000,
        // The largest that both schedulers take as they are shipped.
        arraySize: option("array-size", count) ?? 1000,
        poll: option("poll", seconds) ?? 10,
        latency: option("latency", seconds) ?? 60,
        outage: option("outage", seconds) ?? 600,
    });
    const missing = kind.programs.find((program) => !(0,files/* findProgram */.Kp)(program, env.PATH));
    if (missing)
        throw (0,problem/* userError */.IF)(`the ${name} runner needs '${missing}', which is not on PATH`);
    return runner;
}


/***/ }),

/***/ 95637:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lD: () => (/* binding */ split)
/* harmony export */ });
/* unused harmony exports quote, join */


/*
  Port of a subset of the features of CPython's shlex module, which provides a
  shell-like lexer. Original code by Eric S. Raymond and other contributors.
*/

class Shlexer {
  constructor (string) {
    this.i = 0
    this.string = string

    /**
     * Characters that will be considered whitespace and skipped. Whitespace
     * bounds tokens. By default, includes space, tab, linefeed and carriage
     * return.
     */
    this.whitespace = ' \t\r\n'

    /**
     * Characters that will be considered string quotes. The token accumulates
     * until the same quote is encountered again (thus, different quote types
     * protect each other as in the shell.) By default, includes ASCII single
     * and double quotes.
     */
    this.quotes = `'"`

    /**
     * Characters that will be considered as escape. Just `\` by default.
     */
    this.escapes = '\\'

    /**
     * The subset of quote types that allow escaped characters. Just `"` by default.
     */
    this.escapedQuotes = '"'

    /**
     * Whether to support ANSI C-style $'' quotes
     * https://www.gnu.org/software/bash/manual/html_node/ANSI_002dC-Quoting.html
     */
    this.ansiCQuotes = true

    /**
     * Whether to support localized $"" quotes
     * https://www.gnu.org/software/bash/manual/html_node/Locale-Translation.html
     *
     * The behavior is as if the current locale is set to C or POSIX, i.e., the
     * contents are not translated.
     */
    this.localeQuotes = true

    this.debug = false
  }

  readChar () {
    return this.string.charAt(this.i++)
  }

  processEscapes (string, quote, isAnsiCQuote) {
    if (!isAnsiCQuote && !this.escapedQuotes.includes(quote)) {
      // This quote type doesn't support escape sequences
      return string
    }

    // We need to form a regex that matches any of the escape characters,
    // without interpreting any of the characters as a regex special character.
    const anyEscape = '[' + this.escapes.replace(/(.)/g, '\\$1') + ']'

    // In regular quoted strings, we can only escape an escape character, and
    // the quote character itself.
    if (!isAnsiCQuote && this.escapedQuotes.includes(quote)) {
      const re = new RegExp(
        anyEscape + '(' + anyEscape + '|\\' + quote + ')', 'g')
      return string.replace(re, '$1')
    }

    // ANSI C quoted strings support a wide variety of escape sequences
    if (isAnsiCQuote) {
      const patterns = {
        // Literal characters
        '([\\\\\'"?])': (x) => x,

        // Non-printable ASCII characters
        'a': () => '\x07',
        'b': () => '\x08',
        'e|E': () => '\x1b',
        'f': () => '\x0c',
        'n': () => '\x0a',
        'r': () => '\x0d',
        't': () => '\x09',
        'v': () => '\x0b',

        // Octal bytes
        '([0-7]{1,3})': (x) => String.fromCharCode(parseInt(x, 8)),

        // Hexadecimal bytes
        'x([0-9a-fA-F]{1,2})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Unicode code units
        'u([0-9a-fA-F]{1,4})': (x) => String.fromCharCode(parseInt(x, 16)),
        'U([0-9a-fA-F]{1,8})': (x) => String.fromCharCode(parseInt(x, 16)),

        // Control characters
        // https://en.wikipedia.org/wiki/Control_character#How_control_characters_map_to_keyboards
        'c(.)': (x) => {
          if (x === '?') {
            return '\x7f'
          } else if (x === '@') {
            return '\x00'
          } else {
            return String.fromCharCode(x.charCodeAt(0) & 31)
          }
        }
      }

      // Construct an uber-RegEx that catches all of the above pattern
      const re = new RegExp(
        anyEscape + '(' + Object.keys(patterns).join('|') + ')', 'g')

      // For each match, figure out which subpattern matched, and apply the
      // corresponding function
      return string.replace(re, function (m, p1) {
        for (const matched in patterns) {
          const mm = new RegExp('^' + matched + '$').exec(p1)
          if (mm === null) {
            continue
          }

          return patterns[matched].apply(null, mm.slice(1))
        }
      })
    }

    // Should not get here
    return undefined
  }

  * [Symbol.iterator] () {
    let inQuote = false
    let inDollarQuote = false
    let escaped = false
    let lastDollar = -2 // position of last dollar sign we saw
    let token

    if (this.debug) {
      console.log('full input:', '>' + this.string + '<')
    }

    while (true) {
      const pos = this.i
      const char = this.readChar()

      if (this.debug) {
        console.log(
          'position:', pos,
          'input:', '>' + char + '<',
          'accumulated:', token,
          'inQuote:', inQuote,
          'inDollarQuote:', inDollarQuote,
          'lastDollar:', lastDollar,
          'escaped:', escaped
        )
      }

      // Ran out of characters, we're done
      if (char === '') {
        if (inQuote) { throw new Error('Got EOF while in a quoted string') }
        if (escaped) { throw new Error('Got EOF while in an escape sequence') }
        if (token !== undefined) { yield token }
        return
      }

      // We were in an escape sequence, complete it
      if (escaped) {
        if (char === '\n') {
          // An escaped newline just means to continue the command on the next
          // line. We just need to ignore it.
        } else if (inQuote) {
          // If we are in a quote, just accumulate the whole escape sequence,
          // as we will interpret escape sequences later.
          token = (token || '') + escaped + char
        } else {
          // Just use the literal character
          token = (token || '') + char
        }

        escaped = false
        continue
      }

      if (this.escapes.includes(char)) {
        if (!inQuote || inDollarQuote !== false || this.escapedQuotes.includes(inQuote)) {
          // We encountered an escape character, which is going to affect how
          // we treat the next character.
          escaped = char
          continue
        } else {
          // This string type doesn't use escape characters. Ignore for now.
        }
      }

      // We were in a string
      if (inQuote !== false) {
        // String is finished. Don't grab the quote character.
        if (char === inQuote) {
          token = this.processEscapes(token, inQuote, inDollarQuote === '\'')
          inQuote = false
          inDollarQuote = false
          continue
        }

        // String isn't finished yet, accumulate the character
        token = (token || '') + char
        continue
      }

      // This is the start of a new string, don't accumulate the quotation mark
      if (this.quotes.includes(char)) {
        inQuote = char
        if (lastDollar === pos - 1) {
          if (char === '\'' && !this.ansiCQuotes) {
            // Feature not enabled
          } else if (char === '"' && !this.localeQuotes) {
            // Feature not enabled
          } else {
            inDollarQuote = char
          }
        }

        token = (token || '') // fixes blank string

        if (inDollarQuote !== false) {
          // Drop the opening $ we captured before
          token = token.slice(0, -1)
        }

        continue
      }

      // This is a dollar sign, record that we saw it in case it's the start of
      // an ANSI C or localized string
      if (inQuote === false && char === '$') {
        lastDollar = pos
      }

      // This is whitespace, so yield the token if we have one
      if (this.whitespace.includes(char)) {
        if (token !== undefined) { yield token }
        token = undefined
        continue
      }

      // Otherwise, accumulate the character
      token = (token || '') + char
    }
  }
}


/**
 * Splits a given string using shell-like syntax. This function is the inverse
 * of shlex.join().
 *
 * @param {String} s String to split.
 * @returns {String[]}
 */
function split (s) {
  return Array.from(new Shlexer(s))
}

/**
 * Escapes a potentially shell-unsafe string using quotes.
 *
 * @param {String} s String to quote
 * @returns {String}
 */
function quote (s) {
  if (s === '') { return '\'\'' }

  const unsafeRe = /[^\w@%\-+=:,./]/
  if (!unsafeRe.test(s)) { return s }

  return ('\'' + s.replace(/('+)/g, '\'"$1"\'') + '\'').replace(/^''|''$/g, '')
}


/**
 * Concatenate the tokens of the list args and return a string. This function
 * is the inverse of shlex.split().
 *
 * The returned value is shell-escaped to protect against injection
 * vulnerabilities (see shlex.quote()).
 *
 * @param {String[]} args List of args to join
 * @returns {String}
 */
function join (args) {
  if (!Array.isArray(args)) {
    throw new TypeError("args should be an array")
  }
  return args.map(quote).join(" ")
}


/***/ })

};

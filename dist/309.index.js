export const id = 309;
export const ids = [309];
export const modules = {

/***/ 10309:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  traceSession: { value: traceSession }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/core/files.ts
var core_files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
// EXTERNAL MODULE: ./src/engine/links.ts
var links = __webpack_require__(83911);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
;// CONCATENATED MODULE: ./src/engine/trace/calls.ts
/** One system call as `strace -f -y` prints it. Our own tracer prints the same. */

const ESCAPES = { n: "\n", t: "\t", r: "\r", v: "\v", f: "\f" };
const PATH_ARGUMENT = /(?:(?:AT_FDCWD|\d+)<((?:[^>\\]|\\.)*)>(?:\(deleted\))?, )?"((?:[^"\\]|\\.)*)"/g;
/** The start of a call that only asks whether an absolute path, outside /proc, is a link. */
const LOOK = /^readlink\("\/(?!proc\/)[^"\\]*"(?=.*EINVAL)/;
/** libc's `fstat`, which names no path. */
const OF_DESCRIPTOR = /^newfstatat\(\d+<[^>"]*>, "",/;
const UNREAD = /^(?:(?:AT_FDCWD|\d+)(?:<(?:[^>\\]|\\.)*>)?, )?0x/;
const LOOKS_KEPT = 100_000;
const FORKS = new Set(["clone", "clone3", "fork", "vfork"]);
const UNFINISHED = / <(?:unfinished|pid changed to (\d+)) \.\.\.>$/;
/** strace writes each byte that is not plain ASCII as an escape. */
function decode(text) {
    if (!text.includes("\\"))
        return text;
    const bytes = text.replace(/\\([0-7]{1,3}|.)/g, (_, code) => /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code));
    return Buffer.from(bytes, "latin1").toString();
}
function pathArguments({ args }) {
    const found = [];
    // `matchAll` would copy the pattern each time, which costs more than the search.
    for (let match = PATH_ARGUMENT.exec(args); match; match = PATH_ARGUMENT.exec(args)) {
        found.push({ at: match[1] && decode(match[1]), path: decode(match[2] ?? "") });
    }
    return found;
}
/** The path behind a call's first argument, when that is a descriptor. */
function descriptorPath({ args }) {
    const [, path] = /^\d+<(\/(?:[^>\\]|\\.)*)>/.exec(args) ?? [];
    return path && decode(path);
}
/** Whether the tracer could not read what the call was given, as when a process forbids that. It then prints the address. */
function isUnread({ args, error }) {
    return error !== "EFAULT" && UNREAD.test(args);
}
/** The call's flags, without the paths that could be mistaken for them. */
function flagsOf({ args }) {
    return args.slice(args.lastIndexOf('"') + 1);
}
/** Turns the lines of one trace into calls, following each process's working directory. */
class CallReader {
    cwd;
    handle;
    /** Threads share one of these. */
    processes = new Map();
    unfinished = new Map();
    /** A child's lines can come before the call that made it has returned. */
    early = new Map();
    /** The looks that have been reported since a name last changed its meaning. A compiler repeats each for every file. */
    looks = new Set();
    begun = false;
    constructor(cwd, 
    /** Gives the new working directory after a call that changes it. */
    handle) {
        this.cwd = cwd;
        this.handle = handle;
    }
    /** Whether every process that the trace has shown has also ended in it. */
    get isOver() {
        return this.begun && this.processes.size === 0 && this.early.size === 0;
    }
    get hasBegun() {
        return this.begun;
    }
    feed(line) {
        const space = line.indexOf(" ");
        const pid = Number(line.slice(0, space));
        if (!this.begun)
            this.processes.set(pid, { cwd: this.cwd });
        this.begun = true;
        this.read(pid, line.slice(space).trimStart());
    }
    read(pid, text) {
        const process = this.processes.get(pid);
        if (!process) {
            (0,objects/* append */.BC)(this.early, pid, text);
        }
        else if (text.startsWith("+++")) {
            this.processes.delete(Number(/^\+\+\+ superseded by execve in pid (\d+)/.exec(text)?.[1] ?? pid));
        }
        else if (text.startsWith("<... ")) {
            const start = this.unfinished.get(pid);
            this.unfinished.delete(pid);
            if (start !== undefined)
                this.complete(process, start + text.slice(text.indexOf(">") + 1));
        }
        else if (text.endsWith(" ...>")) {
            const end = UNFINISHED.exec(text);
            this.unfinished.set(Number(end?.[1] ?? pid), text.slice(0, end?.index));
        }
        else
            this.complete(process, text);
    }
    complete(process, text) {
        if (OF_DESCRIPTOR.test(text))
            return;
        const look = LOOK.exec(text)?.[0];
        if (look !== undefined && this.looks.size === this.looks.add(look).size)
            return;
        if (text.startsWith("symlink") || text.startsWith("rename") || this.looks.size > LOOKS_KEPT)
            this.looks.clear();
        const [, name, args, value, error] = /^(\w+)\((.*)\) += (\?|-?\d+)(?:<[^>]*>\S*| (\w+)[^"]*)?$/.exec(text) ?? [];
        if (name === undefined || args === undefined) {
            if (!text.startsWith("---") && !text.endsWith("= ?") && !text.startsWith("???")) {
                throw new Error(`a line of the trace was not understood: ${text.slice(0, 80)}`);
            }
            return;
        }
        const call = { name, args, value: Number(value), error, cwd: process.cwd };
        if (!FORKS.has(name))
            process.cwd = this.handle(call) ?? process.cwd;
        else if (call.value > 0) {
            this.processes.set(call.value, args.includes("CLONE_FS") ? process : { ...process });
            const lines = this.early.get(call.value) ?? [];
            this.early.delete(call.value);
            for (const line of lines)
                this.read(call.value, line);
        }
    }
}

;// CONCATENATED MODULE: ./src/engine/trace/activity.ts



const OWN_CWD = /^\/proc\/(thread-)?self\/cwd(?=\/)/;
/** A path that starts at a directory which only one process's state could tell. */
const BY_WAY_OF_PROCESS = /^\/(proc\/[^/]+(\/task\/\d+)?\/(cwd|root|fd\/\d+)|dev\/fd\/\d+)\/./;
/** Services that only answer who a user is, which libc asks for any `ls -l`. */
const NAME_SERVICE = /^\/(var\/)?(run|lib)\/(nscd|sss|systemd\/userdb)\//;
/** What a task's processes did, by real path. */
class Activity {
    /** Before the task made them itself: the paths that it opened, asked the size and times of, or only looked for. */
    read = new Set();
    examined = new Set();
    probed = new Set();
    /** Those of which it could tell whether they are links. */
    unfollowed = new Set();
    missed = new Set();
    listed = new Set();
    executed = new Set();
    /** Paths whose whole content is the task's, among them directories that it moved into place. */
    made = new Set();
    movedIn = new Set();
    /** Paths that it changed in part, removed or renamed, without having made them. */
    amended = new Set();
    removed = new Set();
    movedAway = new Set();
    /** Those of the amended that it opened to add to. */
    appended = new Set();
    /** Files that it opened for both reading and writing. */
    readable = new Set();
    /** Folders that it would have made, had they not been there. */
    wanted = new Set();
    /** The first thing that it did beyond what a trace can follow, such as "used the network". */
    reachedOut;
    usedPtrace = false;
    /** Each link on the way to a file is an input too, and each folder that the way enters and leaves. */
    links = new links/* Links */.qF({ passed: (link) => this.look(link, this.probed) });
    madeDirectories = new Set();
    sockets = new Set();
    /** Gives the new working directory after a call that changes it. */
    handle(call) {
        const { name, value } = call;
        if (name === "fchdir")
            return value === 0 ? descriptorPath(call) : undefined;
        if (name.startsWith("getdents"))
            this.listed.add(descriptorPath(call) ?? "/proc");
        else if (name === "ptrace")
            this.usedPtrace = true;
        else if (name.startsWith("send"))
            this.handleSocket(call);
        else if (name === "getcwd")
            return undefined;
        else if (isUnread(call) && !Number.isNaN(value))
            this.reachedOut ??= "ran a program that hides from the tracer";
        else if (name === "connect" || name === "bind")
            this.handleSocket(call);
        else
            return this.handlePaths(call, pathArguments(call));
        return undefined;
    }
    handleSocket(call) {
        if (call.args.includes("sa_family=AF_INET"))
            this.reachedOut ??= "used the network";
        const address = call.args.indexOf("sun_path=");
        const socket = address < 0 ? undefined : pathArguments({ ...call, args: call.args.slice(address) })[0]?.path;
        if (socket === undefined || call.value < 0)
            return;
        if (call.name === "bind")
            this.sockets.add(socket);
        else if (!this.sockets.has(socket) && !NAME_SERVICE.test(socket))
            this.reachedOut ??= `talked to a daemon at ${socket}`;
    }
    locate({ cwd }, { at, path: file }, follow) {
        const whole = file.startsWith("/") ? file.replace(OWN_CWD, () => cwd) : `${at ?? cwd}/${file}`;
        const real = this.links.resolve(whole, follow);
        if (real.includes("\ufffd"))
            this.reachedOut ??= `used ${real}, whose name is not UTF-8`;
        return real;
    }
    handlePaths(call, [first, second]) {
        // An empty path means the descriptor itself, which was seen when it was opened.
        if (!first || (first.path === "" && !/^(execveat|linkat)$/.test(call.name)))
            return undefined;
        const { name, value } = call;
        const flags = flagsOf(call);
        const at = (argument, follow) => this.locate(call, argument, follow);
        const follows = !/^(lstat|readlink|unlink|rmdir|rename|link|mkdir|mknod|lchown|l\w+xattr)/.test(name) &&
            !flags.includes("NOFOLLOW");
        if (name.startsWith("symlink")) {
            if (second && value === 0)
                this.create(at(second, false), first.path);
            else if (second)
                this.look(at(second, false), this.probed);
            return undefined;
        }
        const file = at(first, follows);
        if (BY_WAY_OF_PROCESS.test(file))
            this.reachedOut ??= `reached a file as ${file}`;
        if (!follows)
            this.unfollowed.add(file);
        // These fail when the new name is taken.
        if (second && (name.startsWith("link") || flags.includes("NOREPLACE"))) {
            this.look(at(second, false), this.probed, value === 0);
        }
        if (value < 0 && name.startsWith("mkdir"))
            this.wanted.add(file);
        if (value < 0)
            this.look(file, this.probed, call.error === "ENOENT");
        else if (/^(open|creat)/.test(name))
            this.open(file, name === "creat" ? "O_TRUNC" : flags);
        else if (name.startsWith("execve")) {
            this.look(file, this.read);
            this.executed.add(file);
        }
        else if (name.startsWith("link") && second)
            this.link(file, at(second, false));
        else if (name.startsWith("rename") && second)
            this.move(file, at(second, false), flags.includes("EXCHANGE"));
        else if (name.startsWith("mkdir")) {
            this.make(file);
            this.madeDirectories.add(file);
        }
        else if (name.startsWith("mknod"))
            this.create(file);
        else if (/^(unlink|rmdir)/.test(name))
            this.remove(file);
        else if (/chmod|chown|utime|truncate|(set|remove)x?attr/.test(name))
            this.amend(file);
        else
            this.look(file, /stat(?!fs)/.test(name) ? this.examined : this.probed);
        return name === "chdir" && value === 0 ? file : undefined;
    }
    open(file, flags) {
        if (/O_DIRECTORY|O_TMPFILE/.test(flags))
            this.look(file, this.probed);
        else if (flags.includes("O_PATH"))
            this.look(file, this.examined);
        else if (flags.includes("O_EXCL"))
            this.create(file);
        else if (flags.includes("O_TRUNC"))
            this.make(file);
        else if (/O_WRONLY|O_RDWR|O_CREAT/.test(flags)) {
            this.amend(file);
            if (flags.includes("O_APPEND") && this.amended.has(file))
                this.appended.add(file);
            if (!flags.includes("O_WRONLY"))
                this.readable.add(file);
        }
        else
            this.look(file, this.read);
    }
    isOwn(file) {
        if (this.made.has(file))
            return true;
        for (let end = this.movedIn.size > 0 ? file.lastIndexOf("/") : 0; end > 0; end = file.lastIndexOf("/", end - 1)) {
            if (this.movedIn.has(file.slice(0, end)))
                return true;
        }
        return false;
    }
    look(file, how, absent = false) {
        if (this.isOwn(file) || this.removed.has(file))
            return;
        const isFirst = !this.probed.has(file) && !this.examined.has(file) && !this.read.has(file);
        if (absent && isFirst)
            this.missed.add(file);
        how.add(file);
    }
    make(file, target) {
        this.made.add(file);
        this.links.set(file, target);
    }
    /** Makes a path by a call that would have failed had it been there. */
    create(file, target) {
        this.look(file, this.probed, true);
        this.make(file, target);
    }
    amend(file) {
        if (this.missed.has(file) || this.removed.has(file))
            this.make(file);
        else if (!this.isOwn(file))
            this.amended.add(file);
    }
    remove(file) {
        if (!this.isOwn(file))
            this.removed.add(file);
        this.links.set(file);
        // A folder that comes and goes may be a lock. One that stays is usually `mkdir -p`'s, to which it is all the same.
        if (!this.madeDirectories.delete(file) || this.removed.has(file))
            return;
        this.missed.add(file);
        this.probed.add(file);
    }
    link(from, to) {
        this.look(from, this.read);
        this.make(to, this.links.targetOf(from));
    }
    move(from, to, swaps) {
        if (swaps)
            this.reachedOut ??= `swapped ${from} and ${to}`;
        const isDirectory = this.madeDirectories.has(from) || (0,core_files/* linkStatOf */.M2)(to)?.isDirectory();
        if (isDirectory)
            this.links.moveDirectory(from, to);
        this.link(from, to);
        if (!this.isOwn(from))
            this.movedAway.add(from);
        this.remove(from);
        if (!isDirectory)
            return;
        this.movedIn.add(to);
        this.madeDirectories.add(to);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/engine/trace/follow.ts


/** How long processes may outlive the task's own before they count as left running. */
const LINGER_MS = 1500;
/** The waits for more of the trace, while the job runs and after it. */
const RUNNING_MS = 100;
const ENDED_MS = 2;
/** Feeds a trace to the reader as the tracer writes it. False when it never came to an end. */
async function followTrace(file, { reader, ended, stopped, meanwhile }) {
    const handle = await external_node_fs_default().promises.open(file, "r");
    try {
        const buffer = Buffer.allocUnsafe(1 << 18);
        let rest = "";
        let deadline = Number.POSITIVE_INFINITY;
        while (!stopped.aborted && Date.now() < deadline) {
            const hadEnded = ended.aborted;
            const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
            const lines = (rest + buffer.toString("latin1", 0, bytesRead)).split("\n");
            rest = lines.pop() ?? "";
            for (const line of lines)
                reader.feed(line);
            if (bytesRead === buffer.length)
                continue;
            if (!hadEnded) {
                await meanwhile?.();
                await (0,promises_.setTimeout)(RUNNING_MS, undefined, { signal: ended }).catch(() => { });
            }
            else if (reader.isOver)
                return true;
            else {
                deadline = Math.min(deadline, Date.now() + LINGER_MS);
                await (0,promises_.setTimeout)(ENDED_MS);
            }
        }
        return false;
    }
    finally {
        await handle.close();
    }
}

// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/engine/launch/perl.ts
var perl = __webpack_require__(23099);
;// CONCATENATED MODULE: ./src/engine/trace/own-tracer.ts



const hasOwnTracer = () => process.arch === "x64" && (0,core_files/* isExecutable */.TV)(perl/* PERL */.U);
/** What the task sets for its own Perl must not reach the tracer's, which gives it back before the task starts. */
function hiddenFromPerl(env) {
    if (!Object.keys(env).some((name) => name.startsWith("PERL")))
        return env;
    return Object.fromEntries(Object.entries(env).map(([name, value]) => [name.replace(/^PERL/, "DVFLOW_HIDDEN_PERL"), value]));
}
/** strace stops a process twice for each call. This stops it once for a look that it has seen before. */
function underOwnTracer({ program, argv, env, variables }, file) {
    const folder = (0,install/* installed */.$f)("stdlib/engine/tracer");
    return {
        argv: [perl/* PERL */.U, "-I", folder, `${folder}/trace.pl`, file, program, ...argv],
        env: hiddenFromPerl(env),
        // Perl would complain in the task's log of a locale that is not installed.
        variables: { ...hiddenFromPerl(variables), PERL_BADLANG: "0" },
    };
}

;// CONCATENATED MODULE: ./src/engine/trace/strace.ts
const CALLS = "%file,clone,?clone3,?fork,?vfork,fchdir,?getdents,getdents64,connect,bind,sendto,sendmsg,sendmmsg,ptrace";
const OPTIONS = [
    // The tracer steps aside, so the task is our own child: its status is its own, and a process that it leaves behind
    // does not hold it up.
    "-D",
    ...["-f", "--seccomp-bpf", "-q", "-y", "-s", "1"],
    // The end of a process that a hidden signal kills would be hidden too. These two kill none.
    ...["-e", "signal=!SIGCHLD,SIGURG"],
    ...["-e", `trace=${CALLS},?io_uring_setup`, "-e", "verbose=?clone3,?openat2,connect,bind,sendto,sendmsg,sendmmsg"],
    // Files opened through a ring would go unseen. Programs fall back to plain calls, as on a kernel that has none.
    ...["-e", "inject=?io_uring_setup:error=ENOSYS"],
];
function underStrace(strace, { argv, env, variables }, file) {
    return { argv: [strace, ...OPTIONS, "-o", file, "--", ...argv], env, variables };
}

;// CONCATENATED MODULE: ./src/engine/trace/choice.ts










const SAMPLE = ["/bin/sh", "-c", "cd /usr; : ./*; [ -e nothing ]; (: <../bin/sh); /bin/sh -c :"];
const SAMPLE_MS = 20_000;
/** What a tracer sees of a small script, or its complaint. */
async function sample(wrap, run) {
    const file = run.scratch.newPath();
    try {
        external_node_fs_default().writeFileSync(file, "");
        const { argv, env, variables } = wrap({ program: "/bin/sh", argv: SAMPLE, env: run.env, variables: {} }, file);
        const [program = "", ...args] = argv;
        const options = { cwd: "/", env: { ...env, ...variables }, timeout: SAMPLE_MS };
        const complaint = await new Promise((resolve) => {
            (0,external_node_child_process_.execFile)(program, args, options, (error, _stdout, stderr) => resolve(/^\S*strace: .*/m.exec(stderr)?.[0] ?? (error ? "strace failed" : undefined)));
        });
        if (complaint)
            return complaint;
        const activity = new Activity();
        const reader = new CallReader("/", (call) => activity.handle(call));
        const following = { reader, ended: AbortSignal.abort(), stopped: new AbortController().signal };
        const isWhole = external_node_fs_default().statSync(file).size > 0 && (await followTrace(file, following));
        if (!isWhole)
            return "strace wrote no whole trace";
        return [activity.read, activity.examined, activity.missed, activity.listed, activity.executed];
    }
    catch (error) {
        return (0,problem/* messageOf */.bD)(error);
    }
    finally {
        external_node_fs_default().rmSync(file, { force: true });
    }
}
/** Our own tracer relies on more of the kernel than strace does, so it is used only where both see the same. */
async function choose(strace, run) {
    const wrap = (command, file) => underStrace(strace, command, file);
    const wantsOwn = run.env.DVFLOW_TRACER !== "strace" && hasOwnTracer();
    const [expected, seen] = await Promise.all([sample(wrap, run), wantsOwn && sample(underOwnTracer, run)]);
    if (typeof expected === "string")
        return { why: `tracing does not work here (${expected})` };
    return { wrap: (0,external_node_util_.isDeepStrictEqual)(seen, expected) ? underOwnTracer : wrap };
}
const choices = new Map();
/** A tracer that has been seen to work on this machine. */
async function findTracer(run) {
    if (process.platform !== "linux")
        return { why: "tracing works on Linux only" };
    const strace = (0,core_files/* findProgram */.Kp)("strace", run.env.PATH);
    if (!strace)
        return { why: "tracing needs strace, which is not installed" };
    const tracer = choices.get(strace) ?? choose(strace, run);
    choices.set(strace, tracer);
    return tracer;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/engine/runner.ts
var runner = __webpack_require__(59394);
;// CONCATENATED MODULE: ./src/engine/trace/command.ts



/** Undefined when the job's program is not there. */
function commandOf(job) {
    const { argv, env, variables, cwd } = job;
    const [name = ""] = argv;
    const dirs = (0,runner/* environmentOf */.p7)(job).PATH?.split((external_node_path_default()).delimiter) ?? [];
    const candidates = name.includes("/") ? [name] : dirs.map((dir) => `${dir || "."}/${name}`);
    const program = candidates.find((one) => (0,core_files/* isExecutable */.TV)(external_node_path_default().resolve(cwd, one)));
    return program === undefined ? undefined : { program, argv, env, variables };
}

// EXTERNAL MODULE: ./src/cache/signature.ts
var signature = __webpack_require__(12588);
;// CONCATENATED MODULE: ./src/engine/trace/conclusion.ts




/** More of the system's files than this count through the runner's image, but for the programs among them. */
const FEW = 300;
const SET_ID = 0o6000;
const exists = (file) => (0,core_files/* linkStatOf */.M2)(file) !== undefined;
const isFolder = (file) => (0,core_files/* linkStatOf */.M2)(file)?.isDirectory() === true;
function isSpecial(file) {
    const stats = (0,core_files/* linkStatOf */.M2)(file);
    return stats !== undefined && !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink();
}
/** Only a local disk's times can be compared with this machine's clock, and only if they are finer than seconds. */
function isUntouched(file, started) {
    const stats = (0,core_files/* linkStatOf */.M2)(file);
    return (stats?.isFile() === true && stats.ctimeMs < started && stats.ctimeMs % 1000 !== 0 && (0,signature/* isOnLocalDisk */.Ue)(file, stats));
}
const isOurs = (region) => region === "checkout" || region === "rundir";
/** The kernel starts the program that a script's first line names, with no call that a trace would show. */
function interpreterOf(program) {
    const head = Buffer.alloc(256);
    try {
        const fd = external_node_fs_default().openSync(program, "r");
        external_node_fs_default().readSync(fd, head);
        external_node_fs_default().closeSync(fd);
    }
    catch {
        return undefined;
    }
    return /^#!\s*(\/[^\s\0]+)/.exec(head.toString())?.[1];
}
/** Python reads a module's compiled form in place of the source that it stands for. */
function sourceOf(file) {
    return file.replace(/\/__pycache__\/([^/.]+)\.[^/]*\.pyc$/, "/$1.py");
}
/** Settles what the calls alone leave open. */
function completePicture({ activity, regions, started }) {
    for (const program of activity.executed) {
        const interpreter = interpreterOf(program);
        if (interpreter)
            activity.executed.add(activity.links.resolve(interpreter, true));
        if (!activity.made.has(program))
            activity.read.add(program);
    }
    for (const file of activity.read)
        if (!activity.made.has(sourceOf(file)))
            activity.read.add(sourceOf(file));
    // Opening a file for writing tells neither whether it was there before, nor that it was written.
    for (const file of activity.amended) {
        if (isUntouched(file, started) && !activity.made.has(file) && !activity.removed.has(file)) {
            activity.amended.delete(file);
            (activity.readable.has(file) ? activity.read : activity.probed).add(file);
            continue;
        }
        if (exists(file) && !(((0,core_files/* statOf */._N)(file)?.birthtimeMs ?? 0) >= started))
            continue;
        if (!exists(file) && (activity.examined.has(file) || activity.read.has(file)) && !activity.removed.has(file))
            continue;
        activity.amended.delete(file);
        for (const set of [activity.read, activity.examined, activity.removed])
            set.delete(file);
        for (const set of [activity.made, activity.missed, activity.probed])
            set.add(file);
    }
    // `mkdir -p` never looks first, yet the listing would have held more had the folder been there.
    for (const dir of activity.listed) {
        if (!activity.made.has(dir) || activity.removed.has(dir))
            continue;
        for (const set of [activity.missed, activity.probed])
            set.add(dir);
    }
    // Writing in a folder fails where there is none.
    for (const dir of [...activity.made].filter((file) => regions.of(file) === "checkout").map((external_node_path_default()).dirname)) {
        if (!activity.made.has(dir))
            activity.probed.add(dir);
    }
    // A set's iteration also visits what is added meanwhile. A link is not followed: what it leads to is not the task's.
    for (const dir of activity.movedIn) {
        for (const entry of isFolder(dir) ? external_node_fs_default().readdirSync(dir, { withFileTypes: true }) : []) {
            activity.made.add(external_node_path_default().join(dir, entry.name));
            if (entry.isDirectory())
                activity.movedIn.add(external_node_path_default().join(dir, entry.name));
        }
    }
}
/** What the task did that no restore could do again. */
function whyNotRestorable({ activity, regions, show }) {
    const { made, amended, removed, movedAway, read } = activity;
    for (const file of [...amended, ...removed, ...made]) {
        const region = regions.of(file);
        if (region === "ignored" || region === "own" || region === "temporary")
            continue;
        const isPassing = made.has(file) && !removed.has(file) && !exists(file);
        if (isPassing && !read.has(file))
            continue;
        const name = show(regions.spell(file));
        if (region !== "checkout" || isSpecial(file) || /\/\.git(\/|$)/.test(file))
            return `it wrote ${name}, which a restore could not put back`;
        if (!exists(file))
            return `it removed ${name}`;
        const wasUsed = movedAway.has(file) || (read.has(file) && (0,core_files/* statOf */._N)(file)?.isFile());
        if (amended.has(file) || wasUsed)
            return `it changed ${name} in place`;
    }
    return undefined;
}
function whatTracingBreaks({ activity }) {
    if (activity.usedPtrace)
        return "it uses ptrace, as debuggers and LeakSanitizer do, which tracing breaks";
    const privileged = [...activity.executed].find((program) => ((0,core_files/* statOf */._N)(program)?.mode ?? 0) & SET_ID);
    return privileged && `it runs ${privileged}, whose privileges tracing takes away`;
}
function leftNoMark({ activity, regions }) {
    const counts = (file) => !["own", "ignored"].includes(regions.of(file));
    const marks = [...activity.amended, ...activity.removed, ...[...activity.made].filter(exists)];
    return activity.reachedOut === undefined && !marks.some(counts);
}
function withFoldersAbove(files) {
    const all = new Set(files);
    for (const file of all)
        all.add(external_node_path_default().dirname(file));
    return all;
}
function inputsOf({ activity, regions }) {
    const { read, examined, probed, unfollowed, missed, listed, made, amended, removed, executed } = activity;
    const isInput = (file) => {
        const region = regions.of(file);
        const isChanged = made.has(file) || amended.has(file) || removed.has(file);
        return (region !== "ignored" &&
            region !== "own" &&
            (!isChanged || (region === "checkout" && (exists(file) || missed.has(file)))));
    };
    // `make` judges by a file's time, and `test -s` by its size, so in the project asking for those is as good as reading.
    const measured = [...examined].filter((file) => isOurs(regions.of(file)) && !made.has(file));
    const isFile = (file) => (0,core_files/* statOf */._N)(file)?.isFile() ?? (isOurs(regions.of(file)) && !exists(file));
    const files = [...new Set([...read, ...measured])].filter((file) => isInput(file) && !made.has(file) && isFile(file));
    const workplaces = withFoldersAbove([...made, ...amended, ...activity.wanted]);
    // A tool makes its own folder under `~/.cache` if no other task has, and the image stands for the system's.
    const isGiven = (dir) => regions.of(dir) === "system" || (!isOurs(regions.of(dir)) && workplaces.has(dir));
    const isTelling = (file) => !regions.isLandmark(file) && !(isGiven(file) && isFolder(file));
    const looked = [...new Set([...probed, ...examined, ...read])].filter((file) => isInput(file) && (!exists(file) || isTelling(file)));
    // Verilator's makefile lists `..`. What else lies there is chance, and the task's needs are in its key anyway.
    const isCommon = (dir) => regions.isTemporaryRoot(dir) || (regions.of(dir) === "rundir" && regions.isLandmark(dir));
    const folders = [...listed].filter((dir) => isInput(dir) && !made.has(dir) && !isCommon(dir));
    // A restore removes nothing, so a folder that the task emptied must hold only what it made.
    const emptied = [...removed].filter((dir) => regions.of(dir) === "checkout" && made.has(dir) && isFolder(dir));
    for (const dir of emptied.length > 0 ? made : []) {
        if (emptied.some((top) => (0,core_files/* isWithin */.UO)(top, dir)) && isFolder(dir))
            folders.push(dir);
    }
    const spelt = (paths) => {
        const isSystems = (file) => regions.of(file) === "system" && !executed.has(file);
        const kept = paths.filter(isSystems).length > FEW ? paths.filter((file) => !isSystems(file)) : paths;
        return kept.map(regions.spell);
    };
    const contents = new Set(files);
    const tellsMore = (file) => !contents.has(file) || (unfollowed.has(file) && isOurs(regions.of(file)));
    return { files: spelt(files), listed: spelt(folders), probed: spelt(looked.filter(tellsMore)) };
}
/** Whether the task can be cached by what it did, and if so its inputs and what it wrote in the checkout. */
function conclude(scene, unfinished) {
    const { activity, regions } = scene;
    completePicture(scene);
    const broken = whatTracingBreaks(scene);
    if (broken)
        return { complete: false, why: broken, hindered: !unfinished && leftNoMark(scene) ? "repeatable" : "final" };
    const why = unfinished ?? (activity.reachedOut ? `it ${activity.reachedOut}` : whyNotRestorable(scene));
    if (why)
        return { complete: false, why };
    const reads = inputsOf(scene);
    const gone = reads.files.find((file) => !exists(file));
    if (gone)
        return { complete: false, why: `${scene.show(gone)} was removed while it ran` };
    const written = [...activity.made].filter((file) => regions.of(file) === "checkout" && exists(file));
    const missed = written.filter((file) => activity.missed.has(file));
    return {
        complete: true,
        reads,
        written: written.map(regions.spell),
        missed: missed.map(regions.spell),
        appended: written.filter((file) => activity.appended.has(file)).map(regions.spell),
    };
}

// EXTERNAL MODULE: ./src/core/item.ts
var item = __webpack_require__(20276);
// EXTERNAL MODULE: ./src/engine/named.ts
var engine_named = __webpack_require__(88815);
// EXTERNAL MODULE: ./src/engine/variables.ts
var variables = __webpack_require__(41531);
;// CONCATENATED MODULE: ./src/engine/trace/obstacles.ts




// Programs that gain privileges, or trace others, where a command can start.
const COMMAND = /(?:^|[;|&(`'"]|\b(?:then|do|else|exec|time|env|xargs) |[=:] )\s*[@+-]*(?:\/[\w/]*\/)?(sudo|doas|pkexec|su|gdb|lldb|strace|ltrace|podman|apptainer|singularity)["']?(?:[\s,]|$)/m;
const SANITIZER = /-fsanitize=[\w,-]*(address|leak)/;
const SANITIZER_SYMBOLS = ["__asan_init", "__lsan_init", "liblsan"];
const COMMENT = /(^|\s)#.*/g;
const LARGEST_SEARCHED = 64 << 20;
function obstacleInText(text) {
    const code = text.replace(COMMENT, "");
    return COMMAND.exec(code)?.[1] ?? (SANITIZER.test(code) ? "LeakSanitizer" : undefined);
}
function obstacleInFile(file) {
    const bytes = (0,variables/* readScript */.Uq)(file, LARGEST_SEARCHED);
    if (!bytes?.includes(0))
        return bytes && obstacleInText(bytes.toString());
    return SANITIZER_SYMBOLS.some((symbol) => bytes.includes(symbol)) ? "LeakSanitizer" : undefined;
}
/**
 * What a script plainly needs that does not work under a tracer. Finding it beforehand matters, since a task that has
 * had a side effect cannot be tried again.
 */
async function foreseenObstacle(run, { task, plan }) {
    if (plan.caching !== "script")
        return undefined;
    const text = plan.text ?? "";
    const named = await new engine_named/* NamedFiles */.t(text, { task, plan }).find(run.workspace, "files");
    const makefiles = /\bmake\b/.test(text) ? [external_node_path_default().join(task.srcdir, "Makefile")] : [];
    let obstacle = obstacleInText(text);
    for (const file of new Set([...named, ...makefiles, ...(plan.files ?? []), ...task.inputs.flatMap(item/* filesOf */.R8)])) {
        obstacle ??= obstacleInFile(file);
    }
    return obstacle;
}

// EXTERNAL MODULE: ./src/engine/journal.ts
var journal = __webpack_require__(95545);
// EXTERNAL MODULE: ./src/engine/workspace.ts + 1 modules
var workspace = __webpack_require__(83466);
;// CONCATENATED MODULE: ./src/engine/trace/regions.ts





const SYSTEM = ["/usr", "/lib", "/lib32", "/lib64", "/bin", "/sbin", "/etc", "/nix/store"];
/** A job installs its own tools and libraries here, so the image says nothing about them. */
const INSTALLED = "/usr/local";
const TEMPORARY = ["/tmp", "/var/tmp", "/dev/shm"];
/** These differ between two machines of one image, and say nothing about a result. */
const MACHINE = ["ld.so.cache", "passwd", "group", "hosts", "hostname", "resolv.conf", "machine-id"].map((name) => `/etc/${name}`);
/** Where each Java notes that it is running. */
const JAVA_COUNTERS = "/tmp/hsperfdata_";
const INTERPRETER_CACHE = new RegExp(`/(${workspace/* INTERPRETER_CACHES */.jP.join("|").replaceAll(".", "\\.")})(/|$)`);
function regionsOf({ dir, rundir, checkout, env }) {
    const home = env.HOME ?? "";
    const caches = [env.XDG_CACHE_HOME, home && external_node_path_default().join(home, ".cache"), home && external_node_path_default().join(home, ".ccache")];
    const lists = [
        ["own", [dir]],
        ["ignored", ["/proc", "/sys", "/dev", ...MACHINE, external_node_path_default().join(rundir, journal/* BOOKKEEPING */.j)]],
        ["ignored", ["bin", "dist", "stdlib", "api", "package.json", "action.yml"].map(install/* installed */.$f)],
        ["rundir", [rundir]],
        ["checkout", [checkout]],
        ["temporary", [...TEMPORARY, env.TMPDIR, env.RUNNER_TEMP, ...caches]],
        ["elsewhere", [home, INSTALLED]],
        ["system", SYSTEM],
    ];
    // The innermost decides, so a checkout in /tmp is still a checkout.
    const roots = lists
        .flatMap(([region, dirs]) => dirs.flatMap((one) => (one && external_node_path_default().isAbsolute(one) ? { region, dir: (0,core_files/* realPathOf */.dN)(one) } : [])))
        .sort((a, b) => b.dir.length - a.dir.length);
    const spellings = [rundir, checkout].map((spelt) => ({ spelt, real: (0,core_files/* realPathOf */.dN)(spelt) }));
    return {
        of: (real) => INTERPRETER_CACHE.test(real) || real.startsWith(JAVA_COUNTERS)
            ? "ignored"
            : (roots.find((root) => (0,core_files/* isWithin */.UO)(root.dir, real))?.region ?? "elsewhere"),
        spell(real) {
            const place = spellings.find((one) => (0,core_files/* isWithin */.UO)(one.real, real));
            return place ? place.spelt + real.slice(place.real.length) : real;
        },
        isLandmark: (real) => roots.some((root) => (0,core_files/* isWithin */.UO)(real, root.dir)),
        isTemporaryRoot: (real) => roots.some((root) => root.region === "temporary" && root.dir === real),
    };
}

;// CONCATENATED MODULE: ./src/engine/trace/session.ts











function untraced(why) {
    return { run: (job, runner) => runner.run(job), finish: async () => ({ complete: false, why }) };
}
/** Follows one attempt at a task, or runs it plainly and says why that could not be done. */
async function traceSession(run, subject) {
    if (run.runner.capacity !== undefined)
        return untraced("jobs on a cluster are not traced");
    const tracer = await findTracer(run);
    if ("why" in tracer)
        return untraced(tracer.why);
    const obstacle = await foreseenObstacle(run, subject);
    if (obstacle)
        return untraced(`it uses ${obstacle}, which tracing breaks`);
    const activity = new Activity();
    let started;
    let unfinished;
    const digested = new Set();
    /** A compiler is tens of megabytes. Its digest is remembered for as long as the file stays the same. */
    async function digestPrograms() {
        for (const program of activity.executed) {
            if (digested.size === digested.add(program).size || activity.made.has(program))
                continue;
            const stats = (0,core_files/* statOf */._N)(program);
            try {
                if (stats?.isFile())
                    await run.workspace.digests.of(program, stats);
            }
            catch {
                // It is read again with the other inputs, where this counts.
            }
        }
    }
    /** Gives the reason when the trace is not whole. */
    async function follow(file, job, ended) {
        try {
            const reader = new CallReader(activity.links.resolve(job.cwd, true), (call) => activity.handle(call));
            if (job.stdin !== undefined)
                activity.read.add(activity.links.resolve(job.stdin, true));
            if (await followTrace(file, { reader, ended, stopped: job.signal, meanwhile: digestPrograms }))
                return undefined;
            return reader.hasBegun ? "it left a process running" : "its trace is empty";
        }
        catch (error) {
            return `its trace could not be read: ${(0,problem/* messageOf */.bD)(error)}`;
        }
    }
    return {
        async run(job, runner) {
            const command = commandOf(job);
            // A tracer would report a program that cannot start in its own words, and with another status.
            if (!command) {
                unfinished ??= `it tried to start ${job.argv[0]}, which is not there`;
                return runner.run(job);
            }
            started ??= Date.now() - core_files/* TICK_MS */.b9;
            const file = run.scratch.newPath();
            external_node_fs_default().writeFileSync(file, "");
            const ending = new AbortController();
            const following = follow(file, job, ending.signal);
            try {
                return await runner.run({ ...job, ...tracer.wrap(command, file) });
            }
            finally {
                ending.abort();
                const why = await following;
                unfinished ??= job.signal.aborted ? "it was stopped" : why;
                external_node_fs_default().rmSync(file, { force: true });
            }
        },
        async finish() {
            const scene = {
                activity,
                regions: regionsOf(subject.task),
                started: started ?? 0,
                show: (file) => run.places.show(file),
            };
            try {
                return conclude(scene, unfinished);
            }
            catch (error) {
                return { complete: false, why: `its trace could not be checked: ${(0,problem/* messageOf */.bD)(error)}` };
            }
        },
    };
}


/***/ })

};

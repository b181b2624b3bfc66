export const id = 3352;
export const ids = [3352];
export const modules = {

/***/ 63352:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  saveLeftovers: { value: saveLeftovers },
  startActionsCache: { value: startActionsCache }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/cache/open.ts
var cache_open = __webpack_require__(57352);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/digest.ts
var digest = __webpack_require__(55543);
;// CONCATENATED MODULE: ./src/cache/remote/keys.ts


const keys_short = (text) => (0,digest/* sha256 */.s)(text).slice(0, 12);
// A damaged entry cannot be overwritten, and an abandoned upload blocks its key, so a key is never used twice.
const unique = () => (0,external_node_crypto_.randomBytes)(6).toString("hex");
/** The keys of one project's entries on one kind of machine. They are lower case, since act folds case. */
function keysOf({ project, prefix }) {
    const start = `dvflow-v1-${keys_short(JSON.stringify([project, prefix, process.platform, process.arch]))}`;
    const resultsWith = (key) => `${start}-result-${key.slice(0, 32)}-`;
    const copiesOf = ({ key, id }) => `${resultsWith(key)}${keys_short(id)}-`;
    return {
        /** Naming the branch keeps a pull request's own index from hiding that of its base. */
        indexesOf: (ref) => `${start}-index-${keys_short(ref)}-`,
        resultsWith,
        copiesOf,
        newResult: (result) => copiesOf(result) + unique(),
        newPack: () => `${start}-pack-${unique()}`,
    };
}

// EXTERNAL MODULE: ./src/cache/pack.ts
var cache_pack = __webpack_require__(44313);
// EXTERNAL MODULE: ./src/cache/result.ts
var cache_result = __webpack_require__(18141);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/objects.ts
var objects = __webpack_require__(77459);
// EXTERNAL MODULE: ./src/cache/record.ts
var record = __webpack_require__(91733);
;// CONCATENATED MODULE: ./src/cache/remote/entries.ts
const KEYS_PER_LOOKUP = 10;
/** Permits `burst` calls at once, and one more each `seconds`. The function says whether a call may be made now. */
function allowance(burst, seconds) {
    let [left, checked] = [burst, Date.now()];
    return () => {
        const now = Date.now();
        left = Math.min(Math.max(1, burst), left + (now - checked) / (seconds * 1000));
        checked = now;
        if (left < 1)
            return false;
        left--;
        return true;
    };
}

;// CONCATENATED MODULE: ./src/cache/remote/rows.ts


const TEXTS = ["key", "variant", "id", "task", "home", "files"];
const NUMBERS = ["bytes", "fileBytes", "duration", "created", "used", "placed"];
const FIELDS = [...TEXTS, ...NUMBERS];
const MAX_ROWS = 40_000;
/** The jobs of a matrix may each have their own result for one task. */
const ROWS_PER_TASK = 256;
const ROWS_PER_KEY = 16;
const MAX_AGE = 30 * 24 * 3_600_000;
/** Files up to here travel with their record. Larger ones are downloaded only when they are needed. */
const FEW_BYTES = 64 << 10;
const LARGE_BYTES = 1 << 20;
const COSTLY_SECONDS = 10;
const shortKey = (key) => key.slice(0, 16);
function sizeOfAll(blobs) {
    return blobs.reduce((sum, { size }) => sum + size, 0);
}
function blobsWithoutLogs(result) {
    return (0,cache_result/* blobsOf */.OR)({ ...result, logs: [] });
}
/** Whether a result is worth a call of its own, to save and to look for. */
function standsAlone({ duration, fileBytes }) {
    return duration >= COSTLY_SECONDS || fileBytes >= LARGE_BYTES;
}
function travelsLight({ fileBytes }) {
    return fileBytes <= FEW_BYTES;
}
/** The row of a result that has no place yet. */
function rowOf(result) {
    const { id, task, duration, created } = result;
    const [fileBytes, now] = [sizeOfAll(blobsWithoutLogs(result)), Date.now()];
    const bytes = JSON.stringify(result).length + sizeOfAll(result.logs) + (fileBytes <= FEW_BYTES ? fileBytes : 0);
    const names = { key: shortKey(result.key), variant: (0,record/* variantOf */.Bp)(result), id, task };
    return { ...names, home: "", files: "", bytes, fileBytes, duration, created, used: now, placed: now };
}
function encodeRow(row) {
    return FIELDS.map((name) => row[name]);
}
function decodeRow(values) {
    if (!Array.isArray(values))
        return undefined;
    const row = {};
    for (let at = 0; at < FIELDS.length; at++) {
        if (typeof values[at] !== (at < TEXTS.length ? "string" : "number"))
            return undefined;
        row[FIELDS[at]] = values[at];
    }
    return row;
}
/** Of two rows for the same inputs, the one to keep. Jobs that merge them in either order agree. */
function laterRow(a, b) {
    if (a.id !== b.id)
        return b.created > a.created ? b : a;
    return { ...(b.placed > a.placed ? b : a), used: Math.max(a.used, b.used) };
}
function byRecentUse(a, b) {
    return b.used - a.used || b.created - a.created;
}
/** The rows that stay in an index, most recently used first. Those used since `runStart` always do. */
function retained(rows, runStart) {
    const counts = new Map();
    const count = (name) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name);
    return rows.sort(byRecentUse).filter(({ key, task, used }, rank) => {
        const crowded = count(`key ${key}`) > ROWS_PER_KEY || count(`task ${task}`) > ROWS_PER_TASK || rank >= MAX_ROWS;
        return used >= runStart || (!crowded && runStart - used < MAX_AGE);
    });
}

;// CONCATENATED MODULE: ./src/cache/remote/shelf.ts

function packOf(download) {
    return download?.file === undefined ? undefined : (0,cache_pack/* readPack */.wh)(download.file);
}
/** The entries that this run has downloaded, each once, and the results that it has at hand. */
class Shelf {
    entries;
    downloads = new Map();
    packs = new Map();
    lostEntries = new Set();
    lostResults = new Set();
    held = new Map();
    /** The packs that have the records which have not been read yet. */
    homes = new Map();
    constructor(entries) {
        this.entries = entries;
    }
    /** Undefined when the entry is gone or damaged, or the service is out. */
    download(key) {
        const known = this.downloads.get(key);
        if (known)
            return known;
        const started = this.entries.download([key]).then((download) => {
            const pack = packOf(download);
            if (pack)
                this.packs.set(key, pack);
            else
                this.lostEntries.add(key);
            return pack;
        });
        this.downloads.set(key, started);
        return started;
    }
    downloaded(key) {
        return this.packs.get(key);
    }
    hold(result, sourceOf) {
        this.held.set(result.id, { result, sourceOf });
        this.lostResults.delete(result.id);
    }
    /** Notes that a pack, such as an index, has this result's record. */
    shelve(id, pack) {
        this.homes.set(id, pack);
    }
    lose(id) {
        this.lostResults.add(id);
    }
    isLost({ id, home, files }) {
        return this.lostResults.has(id) || this.lostEntries.has(home) || this.lostEntries.has(files);
    }
    atHand({ id, home }) {
        const pack = this.packs.get(home) ?? this.homes.get(id);
        const result = pack && !this.held.has(id) ? (0,cache_pack/* resultIn */.Do)(pack, id) : undefined;
        if (result)
            this.held.set(id, { result, sourceOf: ({ digest }) => pack?.members.get(digest) });
        return this.held.get(id);
    }
    /** A row's result, for which its home is downloaded if need be. */
    async read(row) {
        if (!this.atHand(row) && row.home !== "")
            await this.download(row.home);
        const held = this.atHand(row);
        if (!held)
            this.lose(row.id);
        return held;
    }
}

;// CONCATENATED MODULE: ./src/cache/remote/chain.ts
/**
 * The indexes of one branch. The service shows only the newest entry of a prefix, so jobs that overlap would hide each
 * other's. Indexes are therefore numbered: the service gives each number to one job, and each index repeats all that
 * its writer saw and names the earlier numbers that it did not. A reader takes the newest, then asks for those and for
 * the next few numbers.
 */








const DIGITS = 10;
/** How far past `top` a reader looks, and so how far a writer may jump. */
const AHEAD = 7;
const BEHIND_DAMAGE = KEYS_PER_LOOKUP - AHEAD;
/** An upload that has not appeared in this time was abandoned. */
const GAP_LIFE = 10 * 60_000;
const MAX_GAPS = 100;
const MAX_ROUNDS = 32;
const range = (from, count) => Array.from({ length: count }, (_, step) => from + step);
function union(a, b) {
    const lacks = ({ top, gaps }, number) => number > top || gaps.has(number);
    const gaps = [...a.gaps, ...b.gaps].filter(([number]) => lacks(a, number) && lacks(b, number));
    return { top: Math.max(a.top, b.top), gaps: new Map(gaps.sort(([x], [y]) => y - x).slice(0, MAX_GAPS)) };
}
function isGap(value) {
    return Array.isArray(value) && (0,record/* isCount */.my)(value[0]) && (0,record/* isCount */.my)(value[1]);
}
class Chain {
    prefixes;
    entries;
    shelf;
    onDamage;
    variants = new Map();
    groups;
    coverage = { top: 0, gaps: new Map() };
    highestTaken = 0;
    newest;
    rest;
    /** Several prefixes are guesses at a branch's name, of which the first that has an index is taken. */
    constructor(prefixes, entries, shelf, onDamage) {
        this.prefixes = prefixes;
        this.entries = entries;
        this.shelf = shelf;
        this.onDamage = onDamage;
    }
    /** Enough for a run that finds all it wants. */
    readNewest() {
        this.newest ??= this.entries.download(this.prefixes).then((download) => this.absorb(download));
        return this.newest;
    }
    /** Also reads what jobs wrote that the newest index's writer did not see. */
    readAll() {
        this.rest ??= this.readNewest().then(() => (this.coverage.top > 0 ? this.readUnseen() : undefined));
        return this.rest;
    }
    /** Reads what other jobs have written since this run began. */
    async catchUp() {
        await this.readAll();
        const newest = await this.entries.peek(this.prefixes);
        if (newest === undefined)
            return;
        if (this.numberOf(newest) > this.coverage.top + AHEAD)
            this.absorb(await this.entries.download([newest]));
        await this.readUnseen();
    }
    rows() {
        return [...this.variants.values()].filter((row) => !this.shelf.isLost(row));
    }
    withKey(key) {
        return this.grouped("key", shortKey(key));
    }
    /** The most recently used first. */
    ofTask(task) {
        return this.grouped("task", task);
    }
    /** Adds rows. They take the place of any for the same inputs, whatever the clocks of two runners say. */
    put(rows) {
        for (const row of rows)
            this.variants.set(row.variant, row);
        this.groups = undefined;
    }
    /** Saves the next index. After `clashes` with other jobs it leaves numbers out, so that a crowd spreads. */
    async append(rows, inside, clashes) {
        const { top, gaps } = this.coverage;
        const now = Date.now();
        const spread = clashes === 0 ? 0 : clashes + (0,external_node_crypto_.randomInt)(Math.min(AHEAD - 2, 2 * clashes));
        // A reader must be able to reach it from a number that is known to be in use.
        const number = Math.min(top + 1 + spread, Math.max(top, this.highestTaken) + AHEAD);
        const skipped = number - top - 1;
        const open = [...gaps].filter(([, since]) => now - since < GAP_LIFE);
        open.push(...range(top + 1, skipped).map((gap) => [gap, now]));
        const note = { gaps: open, rows: rows.map(encodeRow) };
        const outcome = await this.entries.save(this.keyOf(number), (file) => (0,cache_pack/* writePack */.hG)(file, inside, note));
        if (outcome === "taken")
            this.highestTaken = Math.max(this.highestTaken, number);
        if (outcome === "saved")
            this.coverage = union(this.coverage, { top: number, gaps: new Map(open) });
        return outcome;
    }
    grouped(field, name) {
        if (!this.groups) {
            const rows = [...this.variants.values()].sort(byRecentUse);
            this.groups = { key: (0,objects/* groupBy */.$z)(rows, (row) => row.key), task: (0,objects/* groupBy */.$z)(rows, (row) => row.task) };
        }
        return this.groups[field].get(name) ?? [];
    }
    keyOf(number) {
        return `${this.prefixes[0]}${String(number).padStart(DIGITS, "0")}`;
    }
    numberOf(key) {
        return Number(/-(\d+)$/.exec(key)?.[1]?.slice(-DIGITS) ?? 0);
    }
    async readUnseen() {
        const missed = new Set();
        for (let round = 0; round < MAX_ROUNDS; round++) {
            const { top, gaps } = this.coverage;
            // Later indexes come first, since they repeat earlier ones.
            const wanted = [...range(top + 1, AHEAD).reverse(), ...gaps.keys()].filter((number) => !missed.has(number));
            const lookUps = range(0, Math.ceil(wanted.length / KEYS_PER_LOOKUP)).map(async (batch) => {
                const numbers = wanted.slice(batch * KEYS_PER_LOOKUP, (batch + 1) * KEYS_PER_LOOKUP);
                const download = await this.entries.download(numbers.map((number) => this.keyOf(number)));
                for (const number of numbers) {
                    missed.add(number);
                    if (download?.key === this.keyOf(number))
                        break;
                }
                this.absorb(download);
            });
            if (lookUps.length === 0)
                return;
            await Promise.all(lookUps);
        }
    }
    absorb(download) {
        if (!download)
            return;
        this.prefixes = this.prefixes.filter((prefix) => download.key.startsWith(prefix));
        const [top, pack] = [this.numberOf(download.key), packOf(download)];
        const note = pack?.note;
        if (!pack || !(0,json/* isMap */.jh)(note) || !Array.isArray(note.rows) || !Array.isArray(note.gaps)) {
            const before = range(top - BEHIND_DAMAGE, BEHIND_DAMAGE).filter((number) => number > 0);
            this.coverage = union(this.coverage, { top, gaps: new Map(before.map((number) => [number, 0])) });
            this.onDamage();
            return;
        }
        this.coverage = union(this.coverage, { top, gaps: new Map(note.gaps.filter(isGap)) });
        for (const row of note.rows.map(decodeRow)) {
            if (!row)
                continue;
            if (row.home === "")
                this.shelf.shelve(row.id, pack);
            const known = this.variants.get(row.variant);
            this.variants.set(row.variant, known && !this.shelf.isLost(known) ? laterRow(known, row) : row);
        }
        this.groups = undefined;
    }
}

// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/cache/remote/layout.ts
/** Which entry each result goes into, so that a run downloads few entries however many commits have made them. */


/** The index carries this much of the small results itself, and so is all that a small project downloads. */
const INSIDE_BYTES = 4 << 20;
const PACK_BYTES = 32 << 20;
/** An entry from which a run took less than this was hardly worth its call. */
const THIN_BYTES = 4 << 20;
const TOO_MANY_THIN = 3;
function total(rows, weight) {
    return rows.reduce((sum, row) => sum + row[weight], 0);
}
/** Rows in groups that each fill a pack. */
function inPacks(rows, weight) {
    const packs = [];
    let room = 0;
    for (const row of rows) {
        if (packs.length === 0 || row[weight] > room) {
            packs.push([]);
            room = PACK_BYTES;
        }
        packs.at(-1)?.push(row);
        room -= row[weight];
    }
    return packs;
}
function thinEntries(used, entry, weight) {
    const groups = (0,objects/* groupBy */.$z)(used, (row) => row[entry]);
    groups.delete("");
    return [...groups.values()].filter((rows) => total(rows, weight) < THIN_BYTES);
}
/** Of the rows whose files a run downloaded, those whose files are better off in one pack. */
function scatteredFiles(fetched) {
    const modest = fetched.filter(({ fileBytes }) => fileBytes < LARGE_BYTES);
    const thin = thinEntries(modest, "files", "fileBytes");
    return thin.length >= TOO_MANY_THIN ? thin.flat() : [];
}
/** Of the rows that a run used, those to take out of their packs and into the index. */
function scatteredRecords(used, all) {
    const thin = thinEntries(used, "home", "bytes");
    const inside = all.filter(({ home }) => home === "");
    const fits = total([...inside, ...thin.flat()], "bytes") <= INSIDE_BYTES;
    return fits || thin.length >= TOO_MANY_THIN ? thin.flat() : [];
}
/** The rows to move from an index that is too full into packs. Those used since `runStart` go last, and together. */
function overflow(byUse, runStart) {
    const inside = byUse.filter(({ home }) => home === "");
    if (total(inside, "bytes") <= INSIDE_BYTES)
        return [];
    const used = inside.filter((row) => row.used >= runStart);
    if (total(used, "bytes") > INSIDE_BYTES)
        return inside;
    // Half is left free, or every later commit would save a pack.
    let room = INSIDE_BYTES / 2;
    return inside.filter((row) => {
        room -= row.bytes;
        return room < 0 && row.used < runStart;
    });
}

;// CONCATENATED MODULE: ./src/cache/remote/saver.ts






/** A long run saves its index now and then, less and less often, since each one uses up some of the quota. */
const FIRST_PAUSE = 30_000;
const LONGEST_PAUSE = 600_000;
/** With its indexes and packs, twenty jobs that save all they may stay within the service's 200 saves a minute. */
const ALONE_AT_ONCE = 10;
const ALONE_EVERY_SECONDS = 10;
const MAX_CLASHES = 8;
/** A repository's whole quota, unless it has bought more. */
const LARGEST_GB = 10;
const isTooLarge = ({ bytes, fileBytes }) => bytes + fileBytes > LARGEST_GB * 1024 ** 3;
/** Saves a run's results in the background, one entry at a time, and an index after the entries that it names. */
class Saver {
    parts;
    start = Date.now();
    mayGoAlone;
    used = new Set();
    made = [];
    offered = [];
    queue = Promise.resolve();
    timer;
    pause = FIRST_PAUSE;
    hasDropped = false;
    constructor(parts) {
        this.parts = parts;
        this.mayGoAlone = allowance(ALONE_AT_ONCE / parts.jobs, ALONE_EVERY_SECONDS * parts.jobs);
    }
    /** Saves a result that is on the shelf. */
    add(row) {
        if (isTooLarge(row)) {
            this.parts.warn(`The result of ${row.task} is over ${LARGEST_GB} GB, so it is not saved to the Actions cache.`);
            return;
        }
        this.made.push(row);
        if (standsAlone(row) && this.mayGoAlone())
            this.enqueue(() => this.saveAlone(row));
        this.timer ??= setTimeout(() => {
            this.timer = undefined;
            this.pause = Math.min(LONGEST_PAUSE, this.pause * 2);
            this.enqueue(() => this.flush(false));
        }, this.pause).unref();
    }
    /** Saves a result that the run did not make, but only along with some that it did. */
    offer(row) {
        if (!isTooLarge(row))
            this.offered.push(row);
    }
    use(id) {
        this.used.add(id);
    }
    /** The index names a result that must not be used again, so another is due even if the run makes nothing. */
    drop() {
        this.hasDropped = true;
    }
    /** Saves the rest, unless the service has been closed. */
    finish() {
        clearTimeout(this.timer);
        this.enqueue(() => this.flush(true));
        return this.queue;
    }
    enqueue(work) {
        const { entries, warn } = this.parts;
        this.queue = this.queue
            .then(() => (entries.writable ? work() : undefined))
            .catch((error) => warn(`Results could not be saved to the Actions cache: ${(0,problem/* messageOf */.bD)(error)}`));
    }
    parcelOf(row, part) {
        const held = this.parts.shelf.atHand(row);
        if (!held)
            return undefined;
        const { result } = held;
        const some = part === "files" ? blobsWithoutLogs(result) : result.logs;
        const blobs = part === "all" || (part === "home" && row.files === "") ? (0,cache_result/* blobsOf */.OR)(result) : some;
        const files = this.parts.shelf.downloaded(row.files);
        return { result, blobs, sourceOf: (blob) => files?.members.get(blob.digest) ?? held.sourceOf(blob) };
    }
    /** Gives the rows that are in the new entry. */
    async save(key, rows, part) {
        const parcels = rows.flatMap((row) => this.parcelOf(row, part) ?? []);
        let whole = new Set();
        const outcome = await this.parts.entries.save(key, async (file) => {
            whole = new Set((await (0,cache_pack/* writePack */.hG)(file, parcels)).map(({ result }) => result.id));
        });
        return outcome === "saved" ? rows.filter(({ id }) => whole.has(id)) : [];
    }
    async saveAlone(row) {
        const { entries, keys, shelf, chain, resuming, isIndexed } = this.parts;
        const result = shelf.atHand(row)?.result;
        await chain.readAll();
        if (!result || row.files !== "" || isIndexed(row, false))
            return;
        const earlier = resuming ? await entries.peek([keys.copiesOf(result)]) : undefined;
        const key = earlier ?? keys.newResult(result);
        const saved = earlier !== undefined || (await this.save(key, [row], "all")).length > 0;
        if (saved && !travelsLight(row))
            row.files = key;
    }
    /** Moves a part of each row into new packs. */
    async pack(rows, part) {
        for (const group of inPacks(rows, part === "home" ? "bytes" : "fileBytes")) {
            const key = this.parts.keys.newPack();
            for (const row of await this.save(key, group, part))
                Object.assign(row, { [part]: key, placed: Date.now() });
        }
    }
    usedRows() {
        return this.parts.chain.rows().filter(({ id }) => this.used.has(id));
    }
    async flush(last) {
        const { entries, shelf, chain, isIndexed } = this.parts;
        const isDue = last && this.hasDropped;
        if (this.made.length === 0 && !isDue)
            return;
        await chain.readAll();
        const fresh = this.made.splice(0).filter((row) => !shelf.isLost(row) && !isIndexed(row, false));
        if (fresh.length === 0 && !isDue)
            return;
        const rows = [...this.offered.splice(0).filter((row) => !shelf.isLost(row) && !isIndexed(row, true)), ...fresh];
        const isUnplaced = (row) => row.files === "" && !travelsLight(row);
        const fetched = last ? this.usedRows().filter(({ files }) => shelf.downloaded(files)) : [];
        await this.pack([...rows.filter(isUnplaced), ...scatteredFiles(fetched)], "files");
        for (let clashes = 0; clashes <= MAX_CLASHES && entries.writable; clashes++) {
            await chain.catchUp();
            chain.put(rows.filter((row) => !isUnplaced(row)));
            if ((await this.saveIndex(last, clashes)) !== "taken")
                return;
        }
        if (entries.writable)
            throw new Error("too many jobs are saving at once");
    }
    async saveIndex(last, clashes) {
        const { shelf, chain } = this.parts;
        const [used, now] = [this.usedRows(), Date.now()];
        for (const row of used)
            row.used = now;
        const atHand = last ? used.filter((row) => shelf.atHand(row)) : [];
        for (const row of scatteredRecords(atHand, chain.rows()))
            Object.assign(row, { home: "", placed: now });
        const rows = retained(chain.rows(), this.start).filter((row) => row.home !== "" || shelf.atHand(row));
        await this.pack(overflow(rows, this.start), "home");
        const inside = rows.flatMap((row) => (row.home === "" && this.parcelOf(row, "home")) || []);
        return chain.append(rows, inside, clashes);
    }
}

;// CONCATENATED MODULE: ./src/cache/remote/tier.ts








/** Look-ups for a result that no index names: of a task that was costly or large before, and of a new task. */
const KNOWN_AT_ONCE = 16;
const NEW_AT_ONCE = 6;
/** Each earlier result of a task may be in another entry that has gone. */
const LATEST_TRIES = 2;
/** An entry of this size takes about as long to download as to ask for. */
const WORTH_A_GUESS = 4 << 20;
/** Results in a service of entries: found through indexes, and kept in them, in packs, or alone. */
class EntryTier {
    options;
    keepsDownloads;
    keys;
    shelf;
    chains;
    saver;
    mayAsk;
    /** The rows of the results that have been handed out, by id. */
    found = new Map();
    asked = new Set();
    opening;
    constructor(options) {
        this.options = options;
        const { entries, ref, bases, saves, jobs, resuming, warn } = options;
        const [keys, shelf] = [keysOf(options), new Shelf(entries)];
        const chainOf = (names) => new Chain(names.map(keys.indexesOf), entries, shelf, () => this.warnOfLoss());
        const chain = chainOf([ref]);
        const isIndexed = (row, orEqual) => this.rowsWith(row.key).some(({ id, variant }) => id === row.id || (orEqual && variant === row.variant));
        this.keepsDownloads = options.keepsDownloads;
        this.keys = keys;
        this.shelf = shelf;
        this.chains = [chain, ...bases.map(chainOf)];
        this.saver = saves ? new Saver({ entries, keys, shelf, chain, jobs, resuming, isIndexed, warn }) : undefined;
        this.mayAsk = { known: allowance(KNOWN_AT_ONCE / jobs, jobs), new: allowance(NEW_AT_ONCE / jobs, 30 * jobs) };
    }
    /** Reads each branch's newest index, after which durations are known. */
    open() {
        this.opening ??= Promise.all(this.chains.map((chain) => chain.readNewest()));
        return this.opening;
    }
    async find(key, task, accept) {
        await this.open();
        const known = await this.findIndexed(key, accept);
        if (known)
            return known;
        await this.readAll();
        const later = await this.findIndexed(key, accept);
        if (later)
            return later;
        const alone = await this.unindexed(key, task);
        return alone && (await accept(alone)) ? alone : undefined;
    }
    async latest(task) {
        await this.readAll();
        const rows = this.rowsOf(task).filter((row) => !this.shelf.isLost(row));
        for (const row of rows.slice(0, LATEST_TRIES)) {
            const result = await this.read(row);
            if (result?.task === task)
                return result;
        }
        return undefined;
    }
    duration(task) {
        let latest;
        for (const chain of this.chains) {
            const row = chain.ofTask(task)[0];
            if (row && (!latest || byRecentUse(row, latest) < 0))
                latest = row;
        }
        return latest?.duration;
    }
    foresee(task) {
        const files = this.rowsOf(task)[0]?.files;
        const together = files ? this.chains.flatMap((chain) => chain.rows()).filter((row) => row.files === files) : [];
        const bytes = together.reduce((sum, { fileBytes }) => sum + fileBytes, 0);
        if (files && bytes <= WORTH_A_GUESS)
            this.options.entries.prefetch([files]);
    }
    async fetch(result, what) {
        await this.open();
        const row = this.found.get(result.id) ?? this.rowsWith(result.key).find(({ id }) => id === result.id);
        if (!row)
            return undefined;
        const held = await this.shelf.read(row);
        const files = what === "all" && row.files !== "" ? await this.shelf.download(row.files) : undefined;
        const spans = new Map();
        for (const blob of what === "logs" ? result.logs : (0,cache_result/* blobsOf */.OR)(result)) {
            const span = files?.members.get(blob.digest) ?? held?.sourceOf(blob);
            if (span)
                spans.set(blob.digest, span);
            else if (blob.size > 0) {
                this.shelf.lose(result.id);
                this.warnOfLoss();
                return undefined;
            }
        }
        return spans;
    }
    add(result) {
        if (!this.saver)
            return;
        this.shelf.hold(result, this.options.stored);
        this.saver.use(result.id);
        this.saver.add(rowOf(result));
    }
    use(result) {
        this.saver?.use(result.id);
        if (!this.saver || this.found.has(result.id) || !(0,cache_result/* blobsOf */.OR)(result).every(this.options.stored))
            return;
        this.shelf.hold(result, this.options.stored);
        this.saver.offer(rowOf(result));
    }
    discard(result) {
        this.shelf.lose(result.id);
        if (this.chains[0]?.withKey(result.key).some(({ id }) => id === result.id))
            this.saver?.drop();
    }
    async close(cancelled) {
        if (cancelled)
            this.options.entries.close();
        await this.saver?.finish();
        this.options.entries.close();
    }
    async readAll() {
        await Promise.all(this.chains.map((chain) => chain.readAll()));
    }
    rowsWith(key) {
        const rows = [];
        for (const chain of this.chains)
            for (const row of chain.withKey(key))
                if (!this.shelf.isLost(row))
                    rows.push(row);
        return rows;
    }
    rowsOf(task) {
        return this.chains.flatMap((chain) => chain.ofTask(task).slice(0, LATEST_TRIES)).sort(byRecentUse);
    }
    async read(row) {
        const held = this.shelf.atHand(row) ?? (await this.shelf.read(row));
        if (held)
            this.found.set(row.id, row);
        return held?.result;
    }
    async findIndexed(key, accept) {
        for (const row of this.rowsWith(key)) {
            const result = await this.read(row);
            if (!result)
                this.warnOfLoss();
            else if (result.key === key && (await accept(result)))
                return result;
        }
        return undefined;
    }
    /** A result with an entry of its own, from a job that is still running or never got to save its index. */
    async unindexed(key, task) {
        const [last] = this.rowsOf(task);
        if (this.asked.has(key) || !(last ? standsAlone(last) && this.mayAsk.known() : this.mayAsk.new()))
            return undefined;
        this.asked.add(key);
        const entry = await this.options.entries.peek([this.keys.resultsWith(key)]);
        const isKnown = (chain) => chain.withKey(key).some(({ files }) => files === entry);
        if (entry === undefined || this.chains.some(isKnown))
            return undefined;
        const pack = await this.shelf.download(entry);
        const result = pack && (0,cache_pack/* allResultsIn */.xC)(pack).find((candidate) => candidate.key === key);
        if (!pack || !result) {
            this.warnOfLoss();
            return undefined;
        }
        const row = rowOf(result);
        if (!travelsLight(row))
            row.files = entry;
        this.shelf.hold(result, ({ digest }) => pack.members.get(digest));
        this.found.set(row.id, row);
        this.saver?.offer(row);
        return result;
    }
    warnOfLoss() {
        // When the service is out, that is the cause, and has been reported.
        if (!this.options.entries.readable)
            return;
        this.options.warn("An entry of the Actions cache was evicted or damaged, so the tasks that it held may run again.");
    }
}

// EXTERNAL MODULE: ./src/cache/store.ts + 1 modules
var store = __webpack_require__(48640);
// EXTERNAL MODULE: ./src/cache/tiers.ts
var tiers = __webpack_require__(50495);
// EXTERNAL MODULE: ./src/action/event.ts
var action_event = __webpack_require__(33566);
;// CONCATENATED MODULE: ./src/action/cache/branches.ts

/** The branch whose cache scope a job writes, and the others that it may read, each by the names that it might have. */
function branchesOf(env) {
    const ref = env.GITHUB_REF ?? "";
    const named = (0,action_event/* fromEvent */.R)(env, "repository", "default_branch");
    const branches = [env.GITHUB_BASE_REF ? [env.GITHUB_BASE_REF] : [], named ? [named] : ["main", "master"]];
    const [base = [], usual = []] = branches.map((names) => names.map((name) => `refs/heads/${name}`));
    const bases = [base, usual.some((name) => base.includes(name)) ? [] : usual];
    return { ref, bases: bases.filter((names) => names.length > 0 && !names.includes(ref)) };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/core/files.ts
var files = __webpack_require__(69928);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/core/tuning.ts
var tuning = __webpack_require__(94826);
;// CONCATENATED MODULE: ./src/action/cache/client.ts







const PARALLEL_CALLS = 8;
/** Puts our `tar` where the client will find it before the real one, and gives the variables for that. */
function guardTar(dir, env) {
    if (process.platform === "win32")
        throw new Error("dvflow cannot use it on Windows");
    const real = (0,files/* findProgram */.Kp)("gtar", env.PATH) ?? (0,files/* findProgram */.Kp)("tar", env.PATH);
    if (!real)
        throw new Error("tar is not installed");
    for (const name of ["tar", "gtar"]) {
        external_node_fs_default().copyFileSync((0,install/* installed */.$f)("stdlib/action/tar"), external_node_path_default().join(dir, name));
        external_node_fs_default().chmodSync(external_node_path_default().join(dir, name), 0o755);
        external_node_fs_default().accessSync(external_node_path_default().join(dir, name), (external_node_fs_default()).constants.X_OK);
    }
    return { DVFLOW_TAR: real, PATH: `${dir}${(external_node_path_default()).delimiter}${env.PATH}`, TAR_OPTIONS: "" };
}
function describe(effect, cause) {
    // An address may hold a signature.
    const [line = ""] = cause.replace(/https?:\/\/\S+/g, "its address").split(/\n|%0A/);
    return `${effect}: ${line.replace(/\.$/, "")}.`;
}
/** The Actions cache, through a worker process that works in `dir`. It keeps this process alive only during a call. */
class CacheClient {
    dir;
    readable = true;
    writable = true;
    /** Why it gave up saving, or all calls. */
    trouble;
    onTrouble = () => { };
    worker;
    /** Downloads that were started ahead of their call, by their keys. */
    early = new Map();
    waiting = [];
    answers = new Map();
    calls = 0;
    constructor(dir, env) {
        this.dir = dir;
        try {
            this.start(env);
        }
        catch (error) {
            this.fail((0,problem/* messageOf */.bD)(error));
        }
    }
    async peek(keys) {
        return (await this.lookUp("peek", keys))?.key;
    }
    download(keys) {
        const started = this.early.get(keys.join());
        this.early.delete(keys.join());
        return started ?? this.lookUp("download", keys);
    }
    prefetch(keys) {
        this.early.set(keys.join(), this.download(keys));
    }
    async save(key, write) {
        const file = external_node_path_default().join(this.dir, "draft");
        let reply = {};
        try {
            if (this.writable)
                await write(file);
            if (this.writable)
                reply = await this.ask({ call: "save", key, file });
        }
        catch (error) {
            external_node_fs_default().rmSync(file, { force: true });
            reply = { trouble: (0,problem/* messageOf */.bD)(error), ends: "this call" };
        }
        if (!("trouble" in reply))
            return !this.writable ? "failed" : reply.key === undefined ? "taken" : "saved";
        if (reply.ends === "all calls")
            this.fail(reply.trouble);
        else if (reply.ends === "saving")
            this.giveUp(describe("Results are not saved to the Actions cache", reply.trouble));
        else
            this.onTrouble(describe("Some results are not saved to the Actions cache", reply.trouble));
        return "failed";
    }
    close() {
        this.readable = this.writable = false;
        for (const answer of this.answers.values())
            answer({});
        this.answers.clear();
        this.waiting.length = 0;
        const pid = this.worker?.pid;
        this.worker = undefined;
        try {
            // The whole group, for a tar that may be running.
            if (pid)
                process.kill(-pid, "SIGKILL");
        }
        catch {
            // It has ended already.
        }
    }
    start(env) {
        external_node_fs_default().mkdirSync(this.dir, { recursive: true });
        const [program, ...args] = (0,install/* workerCommand */.y2)("cache-worker");
        const own = { GITHUB_WORKSPACE: this.dir, RUNNER_TEMP: this.dir, RUNNER_DEBUG: "", ...guardTar(this.dir, env) };
        const stdio = ["ignore", "ignore", "ignore", "ipc"];
        this.worker = (0,external_node_child_process_.spawn)(program, [tuning/* ROOMY_HEAP */.a, ...args], {
            cwd: this.dir,
            env: { ...env, ...own },
            detached: true,
            stdio: [...stdio],
        });
        this.worker.on("message", ([call, reply]) => {
            this.answers.get(call)?.(reply);
            this.answers.delete(call);
            this.dispatch();
        });
        this.worker.on("error", (error) => this.fail(error.message));
        this.worker.on("exit", () => this.fail("its client ended early"));
        this.dispatch();
    }
    async lookUp(call, keys) {
        const reply = this.readable ? await this.ask({ call, keys }) : {};
        if ("trouble" in reply)
            this.fail(reply.trouble);
        else if (reply.key !== undefined)
            return { key: reply.key, file: reply.file };
        return undefined;
    }
    ask(request) {
        return new Promise((resolve) => {
            this.answers.set(++this.calls, resolve);
            this.waiting.push([this.calls, request]);
            this.dispatch();
        });
    }
    dispatch() {
        while (this.waiting.length > 0 && this.answers.size - this.waiting.length < PARALLEL_CALLS) {
            this.worker?.send(this.waiting.shift());
        }
        const hold = this.answers.size > 0 ? "ref" : "unref";
        this.worker?.[hold]();
        this.worker?.channel?.[hold]();
    }
    fail(cause) {
        if (!this.readable)
            return;
        this.close();
        this.giveUp(describe("The Actions cache is not used for the rest of this run", cause));
    }
    giveUp(message) {
        this.writable = false;
        this.trouble ??= message;
        this.onTrouble(message);
    }
}

;// CONCATENATED MODULE: ./src/action/cache/leftovers.ts
/** A list of the results that a run has made, from which the post step saves those that the run did not get to. */




const fileIn = (dir) => external_node_path_default().join(dir, "leftovers-v1");
/** Each result is noted as it is made, so the list survives a process that is killed. */
function leftoverWriter(dir, origin) {
    let fd;
    return ({ key, id }) => {
        try {
            const heading = fd === undefined ? `${(0,record/* seal */.od)(origin)}\n` : "";
            fd ??= external_node_fs_default().openSync(fileIn(dir), "w");
            external_node_fs_default().writeSync(fd, `${heading}${(0,record/* seal */.od)({ key, id })}\n`);
        }
        catch {
            // The run itself still saves the result.
        }
    };
}
function readLeftovers(dir) {
    if (!(0,files/* statOf */._N)(fileIn(dir)))
        return undefined;
    const [origin, ...names] = external_node_fs_default().readFileSync(fileIn(dir), "utf8").split("\n").map(record/* unseal */.Du);
    return origin ? { origin: origin, names: names.filter(Boolean) } : undefined;
}
function dropLeftovers(dir) {
    external_node_fs_default().rmSync(fileIn(dir), { force: true });
}

;// CONCATENATED MODULE: ./src/action/cache/open.ts













/** How long a run waits for recorded durations before it starts tasks without them. */
const INDEX_WAIT = 3000;
function modeOf(env) {
    return (env.ACTIONS_CACHE_MODE ?? "").trim().toLowerCase();
}
/** A job that may not read cannot extend an index, so it has no use for the service. */
function hasService(env) {
    const address = env.ACTIONS_CACHE_URL || (env.ACTIONS_CACHE_SERVICE_V2 && env.ACTIONS_RESULTS_URL);
    return Boolean(address && env.ACTIONS_RUNTIME_TOKEN) && !["none", "write-only"].includes(modeOf(env));
}
function tierOptions(client, stores, env, settings) {
    client.onTrouble = settings.warn;
    if (client.trouble)
        settings.warn(client.trouble);
    const keepsDownloads = env.RUNNER_ENVIRONMENT !== "github-hosted";
    return {
        ...settings,
        ...branchesOf(env),
        entries: client,
        keepsDownloads,
        stored: (blob) => (0,tiers/* storedBlob */.X)(stores, blob),
    };
}
function removeFolder(dir) {
    try {
        external_node_fs_default().rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // The runner empties its temporary folder after the job in any case.
    }
}
/** The tier of the main step, which leaves the post step whatever a cancellation keeps it from saving. */
class JobTier extends EntryTier {
    note;
    closed;
    constructor(options, note, closed) {
        super(options);
        this.note = note;
        this.closed = closed;
    }
    add(result) {
        this.note(result);
        super.add(result);
    }
    async close(cancelled) {
        await super.close(cancelled);
        this.closed(cancelled);
    }
}
/** Starts the client, which loads while the flow does. */
function startActionsCache(options) {
    const { env, signal } = options;
    if (!hasService(env))
        return { open: async (scope) => (0,cache_open/* openCache */.bp)({ ...scope, env }), expect() { }, close() { } };
    const dir = external_node_path_default().join(env.RUNNER_TEMP || external_node_os_default().tmpdir(), `dvflow-cache-${crypto.randomUUID()}`);
    const client = new CacheClient(external_node_path_default().join(dir, "main"), env);
    if (signal?.aborted)
        client.close();
    signal?.addEventListener("abort", () => client.close());
    function expect(scope) {
        const { ref, bases } = branchesOf(env);
        for (const names of [[ref], ...bases])
            client.prefetch(names.map(keysOf(scope).indexesOf));
    }
    async function open({ project, prefix, readOnly, jobs = 1, ...scope }) {
        const warn = (0,cache_open/* warnOnce */.mc)(scope.warn);
        const saves = (scope.saves ?? true) && !readOnly && modeOf(env) !== "read";
        // Results reach the service through a store, so there is one to fall back on where the usual cannot be written.
        const spare = { dir: external_node_path_default().join(dir, "store"), writable: saves };
        const locations = [...(await (0,cache_open/* usableLocations */.vw)({ env, readOnly, warn })), spare];
        const stores = locations.map((location) => new store/* Store */.i(location, { project, prefix }, warn));
        const tier = new JobTier(tierOptions(client, stores, env, { project, prefix, saves, jobs, resuming: false, warn }), saves ? leftoverWriter(dir, { project, prefix, locations }) : () => { }, (cancelled) => {
            if (client.trouble || !(cancelled || signal?.aborted))
                dropLeftovers(dir);
            removeFolder(external_node_path_default().join(dir, "main"));
        });
        return new tiers/* TieredCache */.A(stores, warn, tier, Promise.race([tier.open().then(() => { }), (0,promises_.setTimeout)(INDEX_WAIT, undefined, { ref: false })]));
    }
    return { folder: dir, open, expect, close: () => client.close() };
}
/** Saves what a cancelled or killed main step left unsaved, and removes its folder. It never throws. */
async function saveLeftovers(dir, env, warn) {
    if (!external_node_path_default().basename(dir).startsWith("dvflow-cache-"))
        return;
    try {
        const left = readLeftovers(dir);
        if (left && hasService(env)) {
            const { project, prefix, locations } = left.origin;
            const settings = { project, prefix, saves: true, jobs: 1, resuming: true, warn: (0,cache_open/* warnOnce */.mc)(warn) };
            const stores = locations.map((location) => new store/* Store */.i(location, settings, settings.warn));
            const tier = new EntryTier(tierOptions(new CacheClient(external_node_path_default().join(dir, "post"), env), stores, env, settings));
            for (const { key, id } of left.names) {
                const result = stores.flatMap((store) => store.results(key)).find((stored) => stored.id === id);
                if (result)
                    tier.add(result);
            }
            await tier.close(false);
        }
    }
    catch (error) {
        warn(`Results could not be saved to the Actions cache: ${(0,problem/* messageOf */.bD)(error)}`);
    }
    removeFolder(dir);
}


/***/ }),

/***/ 33566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: { value: fromEvent }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);



/** A text from the event that started the workflow. */
function fromEvent(env, ...keys) {
    const file = env.GITHUB_EVENT_PATH;
    let value = file && (0,_core_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file)?.isFile() ? (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")) : undefined;
    for (const key of keys)
        value = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh)(value) ? value[key] : undefined;
    return typeof value === "string" ? value : undefined;
}


/***/ }),

/***/ 44313:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: { value: resultIn },
/* harmony export */   hG: { value: writePack },
/* harmony export */   wh: { value: readPack },
/* harmony export */   xC: { value: allResultsIn }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69928);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17453);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91733);
/**
 * Results and their blobs in one file. It is never unpacked: members are read in place, so no name in it reaches the
 * file system. The layout is a line that names the format, the members, a sealed table of them, and the table's length.
 */







const FORMAT = Buffer.from("dvflow pack 1\n");
const LENGTH_DIGITS = 12;
const HELD_BYTES = 8 << 20;
const recordName = (id) => `result ${id}`;
async function* piecesOf(parcels, whole, note) {
    const table = new Map();
    let length = FORMAT.length;
    yield FORMAT;
    for (const parcel of parcels) {
        for (const blob of parcel.blobs) {
            const source = table.has(blob.digest) || blob.size === 0 ? undefined : parcel.sourceOf(blob);
            if (!source)
                continue;
            const [start, hash] = [length, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256")];
            for await (const chunk of (0,_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(source)) {
                hash.update(chunk);
                length += chunk.length;
                yield chunk;
            }
            if (hash.digest("hex") === blob.digest)
                table.set(blob.digest, [start, length - start]);
        }
        if (!parcel.blobs.every(({ digest, size }) => size === 0 || table.has(digest)))
            continue;
        const record = Buffer.from((0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .seal */ .od)(parcel.result));
        table.set(recordName(parcel.result.id), [length, record.length]);
        length += record.length;
        whole.push(parcel);
        yield record;
    }
    const sealed = Buffer.from((0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .seal */ .od)({ members: [...table].map((member) => member.flat()), note }));
    yield sealed;
    yield Buffer.from(String(sealed.length).padStart(LENGTH_DIGITS, "0"));
}
/** Writes a pack and gives the parcels that are in it. One with a blob that is gone or has changed is left out. */
async function writePack(file, parcels, note) {
    const whole = [];
    await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(piecesOf(parcels, whole, note), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file, { highWaterMark: _bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .SMALL */ .o5 }));
    return whole;
}
/** Undefined when the file is no pack of this version, or its table is damaged. Members are checked as they are read. */
function readPack(file) {
    const read = (start, size) => (start >= 0 ? (0,_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpan */ .F2)({ file, start, size }) : undefined);
    const end = ((0,_core_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file)?.size ?? 0) - LENGTH_DIGITS;
    const length = Number(read(end, LENGTH_DIGITS)?.toString());
    if (!(0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .isCount */ .my)(length) || !read(0, FORMAT.length)?.equals(FORMAT))
        return undefined;
    const table = (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .unseal */ .Du)(read(end - length, length)?.toString() ?? "");
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isMap */ .jh)(table) || !Array.isArray(table.members))
        return undefined;
    // An index has a record for each task, and opening it for each would cost more than holding it.
    const whole = end <= HELD_BYTES && table.note !== undefined ? read(0, end) : undefined;
    const members = new Map();
    for (const member of table.members) {
        const { 0: name, 1: start, 2: size } = Array.isArray(member) ? member : [];
        if (typeof name !== "string" || !(0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .isCount */ .my)(start) || !(0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .isCount */ .my)(size) || start + size > end)
            return undefined;
        members.set(name, whole ? { bytes: whole.subarray(start, start + size) } : { file, start, size });
    }
    return { members, note: table.note };
}
/** The result with this id, if the pack has it whole and it is safe to restore. */
function resultIn(pack, id) {
    const span = pack.members.get(recordName(id));
    const result = span && (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .readResult */ .Uv)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpan */ .F2)(span)?.toString() ?? "");
    return result?.id === id ? result : undefined;
}
function allResultsIn(pack) {
    const names = [...pack.members.keys()].filter((name) => name.startsWith(recordName("")));
    return names.flatMap((name) => resultIn(pack, name.slice(recordName("").length)) ?? []);
}


/***/ }),

/***/ 86153:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DW: { value: asTexts },
/* harmony export */   LC: { value: equal },
/* harmony export */   Mf: { value: wellFormedJson },
/* harmony export */   ZZ: { value: field },
/* harmony export */   _o: { value: parseJsonWithSeeds },
/* harmony export */   e1: { value: asText },
/* harmony export */   jh: { value: isMap },
/* harmony export */   qF: { value: parseJson },
/* harmony export */   to: { value: mapStrings },
/* harmony export */   x: { value: setField }
/* harmony export */ });
function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** A map's own entry. Keys come from users, so `constructor` must not find the prototype's. */
function field(map, key) {
    return Object.hasOwn(map, key) ? map[key] : undefined;
}
/** Sets a map's own entry, even one named `__proto__`. */
function setField(map, key, value) {
    if (key !== "__proto__")
        map[key] = value;
    else
        Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
}
/** Deep equality with no conversion; the order of a map's keys does not count. */
function equal(a, b) {
    if (a === b)
        return true;
    if (Array.isArray(a))
        return Array.isArray(b) && a.length === b.length && a.every((x, i) => equal(x, b[i]));
    if (!isMap(a) || !isMap(b))
        return false;
    const keys = Object.keys(a);
    return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], field(b, key)));
}
/** The value that the text spells, or undefined when it is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
const WIDE_SEED_OR_STRING = /("\w*seed\w*"\s*:\s*)(-?[1-9]\d{15,})(?![\w.])|"[^"\\]*(?:\\.[^"\\]*)*"/gi;
/** The same for what users write. A seed past 2^53 becomes text, since a rounded one would not repeat its run. */
function parseJsonWithSeeds(text) {
    const keep = (found, key, digits) => key === undefined || Number.isSafeInteger(Number(digits)) ? found : `${key}"${digits}"`;
    return parseJson(/\d{16}/.test(text) ? text.replace(WIDE_SEED_OR_STRING, keep) : text);
}
/** JSON for other programs, some of which refuse the half of a character that cutting a text can leave. */
function wellFormedJson(value, indent) {
    const json = JSON.stringify(value, null, indent);
    if (!json.includes("\\ud"))
        return json;
    return json.replace(/\\(?:\\|ud[89a-f]..)/g, (found) => (found.length > 2 ? "\ufffd" : found));
}
/** A string as itself and anything else as compact JSON; nothing is the empty string. */
function asText(value) {
    if (value === undefined || value === null)
        return "";
    return typeof value === "string" ? value : JSON.stringify(value);
}
/** A list parameter's entries as text. A `list` may hold one plain string, which counts as one entry. */
function asTexts(value) {
    if (value === undefined || value === null || value === "")
        return [];
    return Array.isArray(value) ? value.map(asText) : [asText(value)];
}
/** A copy with every string value rewritten. */
function mapStrings(value, rewrite) {
    if (typeof value === "string")
        return rewrite(value);
    if (Array.isArray(value))
        return value.map((entry) => mapStrings(entry, rewrite));
    if (!isMap(value))
        return value;
    const copy = { ...value };
    for (const key in copy)
        copy[key] = mapStrings(copy[key], rewrite);
    return copy;
}


/***/ }),

/***/ 77459:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: { value: groupBy },
/* harmony export */   BC: { value: append },
/* harmony export */   uQ: { value: extended }
/* harmony export */ });
/**
 * `{ ...base, ...more }`, for what is done once for each task. Node 20 gives every literal that starts with a spread and
 * then gains keys a hidden class of its own, which takes six times as long and slows all code that reads it.
 */
function extended(base, more) {
    return { __proto__: Object.prototype, ...base, ...more };
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(all, keyOf) {
    const groups = new Map();
    let position = 0;
    for (const one of all) {
        const key = keyOf(one, position++);
        append(groups, key, one);
    }
    return groups;
}
/** Adds to the list that a map holds for the key, or starts one. */
function append(lists, key, one) {
    if (!lists.get(key)?.push(one))
        lists.set(key, [one]);
}


/***/ })

};

export const id = 3873;
export const ids = [3873];
export const modules = {

/***/ 33873:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Nf: { value: asNestingOrder },
  YJ: { value: expandSequence },
  w2: { value: expandTypedSequence }
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/problem.ts
var problem = __webpack_require__(652);
;// CONCATENATED MODULE: ./src/sequences/generator.ts
/** The most values in one sequence. A slip such as `step: 1e-9` must be a message, not the end of the memory. */
const MAX_SEQUENCE_LENGTH = 1_000_000;
function times(count, make) {
    return Array.from({ length: count }, (_, index) => make(index));
}

// EXTERNAL MODULE: ./src/sequences/value.ts
var sequences_value = __webpack_require__(86851);
;// CONCATENATED MODULE: ./src/sequences/arguments.ts



/** A generator's arguments. Each reader throws a UserError that points at the argument; null counts as left out. */
class Arguments {
    generator;
    given;
    locate;
    constructor(generator, given, locate) {
        this.generator = generator;
        this.given = given;
        this.locate = locate;
    }
    error(message, ...keys) {
        return (0,problem/* userError */.IF)(`${this.generator}: ${message}`, this.locate(keys));
    }
    /** The error for an argument that is not what is `wanted`. */
    wrong(name, wanted) {
        return this.error(`'${name}' must be ${wanted}, not ${(0,sequences_value/* showValue */.vp)(this.get(name) ?? null)}`, name);
    }
    unsupported(name) {
        return (0,problem/* userError */.IF)(`"${name}" is not supported`, this.locate([name]));
    }
    get(name) {
        return this.given.get(name) ?? undefined;
    }
    required(name, fallback) {
        const value = this.get(name) ?? fallback;
        if (value === undefined)
            throw this.error(`the argument '${name}' is missing`);
        return value;
    }
    /** An integer or a float, as it was written. */
    numeric(name, fallback) {
        const value = this.required(name, fallback);
        if (!isFiniteNumber(value))
            throw this.wrong(name, "a number");
        return value;
    }
    number(name, fallback) {
        return Number(this.numeric(name, fallback));
    }
    /** How many values to make. */
    count(name) {
        const count = this.number(name);
        if (!Number.isInteger(count) || count < 1)
            throw this.wrong(name, "a whole number above 0");
        return this.limited(count, name);
    }
    /** Refuses a number of values that is over the limit, blaming the argument `name`. */
    limited(count, name) {
        if (count <= MAX_SEQUENCE_LENGTH)
            return count;
        throw this.error(`'${name}' gives ${count} values, and a sequence may have ${MAX_SEQUENCE_LENGTH} at most`, name);
    }
    boolean(name, fallback) {
        const value = this.required(name, fallback);
        if (typeof value !== "boolean")
            throw this.wrong(name, "true or false");
        return value;
    }
    text(name) {
        const value = this.required(name);
        if (typeof value !== "string")
            throw this.wrong(name, "text");
        return value;
    }
    pair(name) {
        const pair = asPair(this.required(name));
        if (!pair)
            throw this.wrong(name, "a list of two numbers");
        return pair;
    }
}
function isFiniteNumber(value) {
    return (0,sequences_value/* isNumeric */.kf)(value) && Number.isFinite(Number(value));
}
function asPair(value) {
    if (!Array.isArray(value) || value.length !== 2 || !value.every(isFiniteNumber))
        return undefined;
    return [Number(value[0]), Number(value[1])];
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/core/install.ts
var install = __webpack_require__(38604);
// EXTERNAL MODULE: ./src/core/sources.ts
var sources = __webpack_require__(81009);
;// CONCATENATED MODULE: ./src/sequences/project-generator.ts







const TIMEOUT_SECONDS = 120;
const MAX_OUTPUT_MIB = 256;
function callerOf(file) {
    if (file.endsWith(".py"))
        return ["python3", "-B", (0,install/* installed */.$f)("stdlib/hpcflow/dvflow_generate.py")];
    return /\.[cm]?js$/.test(file) ? [process.execPath, (0,install/* installed */.$f)("stdlib/hpcflow/generate.mjs")] : undefined;
}
/** Runs the function in a process of its own, because loading a flow is synchronous and the code is not ours. */
function callProjectGenerator(call, setting) {
    const fail = (why, at = call.location) => (0,problem/* userError */.IF)(`${call.file}::${call.name}: ${why}`, at);
    const file = external_node_path_default().resolve(setting.dir, call.file);
    const caller = callerOf(file);
    if (!caller)
        throw fail("a generator's file must end in .py, .js, .mjs or .cjs");
    if (!(0,sources/* isFile */.fo)(file))
        throw fail(`the file '${call.file}' does not exist`);
    const seed = (0,external_node_crypto_.createHash)("sha256").update(setting.defaultSeed()).digest().readUInt32BE();
    const request = {
        file,
        name: call.name,
        args: call.args,
        paths: setting.paths,
        multi: call.multi,
        seed: BigInt(seed),
    };
    const [program, ...args] = caller;
    (0,sources/* noteOtherSource */.C_)();
    // The answer has a pipe of its own, so the function may print.
    const child = (0,external_node_child_process_.spawnSync)(program, args, {
        cwd: setting.dir,
        env: call.env,
        input: (0,sequences_value/* encodeValue */.It)(new Map(Object.entries(request))),
        stdio: ["pipe", "ignore", "pipe", "pipe"],
        encoding: "utf8",
        timeout: TIMEOUT_SECONDS * 1000,
        killSignal: "SIGKILL",
        maxBuffer: MAX_OUTPUT_MIB * 2 ** 20,
    });
    const code = (0,problem/* codeOf */.$N)(child.error);
    if (code === "ENOENT")
        throw fail(`it needs ${program}, which is not on PATH`);
    if (code === "ETIMEDOUT")
        throw fail(`it did not finish in ${TIMEOUT_SECONDS} seconds`);
    if (code === "ENOBUFS")
        throw fail(`it wrote more than ${MAX_OUTPUT_MIB} MiB`);
    const answer = (0,sequences_value/* decodeValue */.wz)(child.output?.[3] ?? "");
    if (!(answer instanceof Map)) {
        const lastLine = child.stderr?.trim().split("\n").at(-1) || child.error?.message;
        throw fail(`it ended (${child.signal ?? `status ${child.status}`}) with no result${lastLine ? `: ${lastLine}` : ""}`);
    }
    const line = answer.get("line");
    if (answer.has("error"))
        throw fail(String(answer.get("error")), line ? { file, line: Number(line), column: 1 } : undefined);
    return answer.get("values") ?? null;
}

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/sequences/generators/file.ts




const file = {
    kind: "single",
    parameters: ["file_path"],
    generate(args, { dir }) {
        const name = args.text("file_path");
        let text;
        try {
            text = (0,core_text/* decodeText */.g)((0,sources/* bytesOf */.$$)(external_node_path_default().resolve(dir, name))).trimEnd();
        }
        catch (error) {
            const why = (0,problem/* codeOf */.$N)(error) === "ENOENT" ? "does not exist" : `cannot be read (${(0,problem/* messageOf */.bD)(error)})`;
            throw args.error(`the file '${name}' ${why}`, "file_path");
        }
        return text === "" ? [] : text.split("\n").map((line) => line.trim());
    },
};

;// CONCATENATED MODULE: ./src/sequences/generators/linear-space.ts

function evenlySpaced(start, stop, count, endpoint) {
    const gaps = endpoint ? count - 1 : count;
    const step = (stop - start) / gaps;
    return times(count, (k) => (k === 0 ? start : k === gaps ? stop : start + k * step));
}
const linearSpace = {
    kind: "single",
    parameters: ["start", "stop", "num", "endpoint"],
    generate: (args) => evenlySpaced(args.number("start"), args.number("stop"), args.count("num"), args.boolean("endpoint", true)),
};

;// CONCATENATED MODULE: ./src/sequences/generators/log-space.ts

/**
 * Drops the last digit of a power. `**` is not exact and differs between Node releases, which would make `6` into
 * `5.999999999999999` and give one sweep two sets of cached results.
 */
function rounded(power) {
    return Number.isSafeInteger(power) ? power : Number(power.toPrecision(15));
}
const logSpace = {
    kind: "single",
    parameters: ["start", "stop", "num", "base", "endpoint"],
    generate(args) {
        const base = args.number("base", 10);
        if (base <= 0)
            throw args.wrong("base", "above 0");
        const [start, stop] = [args.number("start"), args.number("stop")];
        const values = evenlySpaced(start, stop, args.count("num"), args.boolean("endpoint", true)).map((x) => base ** x);
        if (!values.every(Number.isFinite))
            throw args.error("'start' and 'stop' are exponents, and too large", "stop");
        return values.map(rounded);
    },
};

;// CONCATENATED MODULE: ./src/sequences/generators/geometric-space.ts


const geometricSpace = {
    kind: "single",
    parameters: ["start", "stop", "num", "endpoint"],
    generate(args) {
        const [start, stop] = [args.number("start"), args.number("stop")];
        if (start === 0)
            throw args.wrong("start", "above or below 0");
        if (Math.sign(stop) !== Math.sign(start))
            throw args.wrong("stop", `${start > 0 ? "above" : "below"} 0, like 'start'`);
        const [first, last] = [Math.log10(Math.abs(start)), Math.log10(Math.abs(stop))];
        const ratio = stop / start;
        const at = (share) => 
        // The ratio is the more exact way, but that of 1e200 to 1e-200 is not a float.
        ratio > 0 && ratio < Infinity
            ? start * ratio ** share
            : Math.sign(start) * 10 ** (first + (last - first) * share);
        return evenlySpaced(0, 1, args.count("num"), args.boolean("endpoint", true)).map((share) => share === 0 ? start : share === 1 ? stop : rounded(at(share)));
    },
};

;// CONCATENATED MODULE: ./node_modules/pure-rand/lib/esm/distribution/uniformFloat64.js
//#region src/distribution/uniformFloat64.ts
const scale26 = 1.4901161193847656e-8;
const scale53 = 11102230246251565e-32;
const mask1 = 67108863;
const mask2 = 134217727;
/**
* Uniformly generate random 64-bit floating point values between 0 (included) and 1 (excluded)
*
* @remarks Generated values are multiples of 2**-53, providing 53 bits of randomness.
*
* @param rng - Instance of RandomGenerator to extract random values from
*
* @public
*/
function uniformFloat64(rng) {
	const value1 = rng.next() & mask1;
	const value2 = rng.next() & mask2;
	return value1 * scale26 + value2 * scale53;
}
//#endregion


;// CONCATENATED MODULE: ./node_modules/pure-rand/lib/esm/generator/xoroshiro128plus.js
//#region src/generator/xoroshiro128plus.ts
const jumps = [
	3639956645,
	3750757012,
	1261568508,
	386426335
];
var XoroShiro128Plus = class XoroShiro128Plus {
	constructor(s01, s00, s11, s10) {
		this.s01 = s01;
		this.s00 = s00;
		this.s11 = s11;
		this.s10 = s10;
	}
	clone() {
		return new XoroShiro128Plus(this.s01, this.s00, this.s11, this.s10);
	}
	next() {
		const out = this.s00 + this.s10 | 0;
		const a0 = this.s10 ^ this.s00;
		const a1 = this.s11 ^ this.s01;
		const s00 = this.s00;
		const s01 = this.s01;
		this.s00 = s00 << 24 ^ s01 >>> 8 ^ a0 ^ a0 << 16;
		this.s01 = s01 << 24 ^ s00 >>> 8 ^ a1 ^ (a1 << 16 | a0 >>> 16);
		this.s10 = a1 << 5 ^ a0 >>> 27;
		this.s11 = a0 << 5 ^ a1 >>> 27;
		return out;
	}
	jump() {
		let ns01 = 0;
		let ns00 = 0;
		let ns11 = 0;
		let ns10 = 0;
		let s01 = this.s01;
		let s00 = this.s00;
		let s11 = this.s11;
		let s10 = this.s10;
		for (let i = 0; i !== 4; ++i) {
			const ji = jumps[i];
			for (let mask = 1; mask; mask <<= 1) {
				if (ji & mask) {
					ns01 ^= s01;
					ns00 ^= s00;
					ns11 ^= s11;
					ns10 ^= s10;
				}
				const a0 = s10 ^ s00;
				const a1 = s11 ^ s01;
				const s00_ = s00;
				const s01_ = s01;
				s00 = s00_ << 24 ^ s01_ >>> 8 ^ a0 ^ a0 << 16;
				s01 = s01_ << 24 ^ s00_ >>> 8 ^ a1 ^ (a1 << 16 | a0 >>> 16);
				s10 = a1 << 5 ^ a0 >>> 27;
				s11 = a0 << 5 ^ a1 >>> 27;
			}
		}
		this.s01 = ns01;
		this.s00 = ns00;
		this.s11 = ns11;
		this.s10 = ns10;
	}
	getState() {
		return [
			this.s01,
			this.s00,
			this.s11,
			this.s10
		];
	}
};
function xoroshiro128plusFromState(state) {
	if (!(state.length === 4)) throw new Error("The state must have been produced by a xoroshiro128plus RandomGenerator");
	return new XoroShiro128Plus(state[0], state[1], state[2], state[3]);
}
function xoroshiro128plus(seed) {
	return new XoroShiro128Plus(-1, ~seed, seed | 0, 0);
}
//#endregion


;// CONCATENATED MODULE: ./src/sequences/random.ts



/** The stream for the seed in the argument `name`, or else for the default one. It is the same on every machine. */
function randomOf(args, setting, name = "seed") {
    const seed = args.get(name);
    if (seed !== undefined && typeof seed !== "bigint")
        throw args.wrong(name, "an integer");
    // Hashing gives unrelated streams to neighbouring seeds, and takes a seed of any size.
    const digest = (0,external_node_crypto_.createHash)("sha256")
        .update(seed === undefined ? setting.defaultSeed() : String(seed))
        .digest();
    const state = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => digest.readInt32BE(offset)));
    return () => uniformFloat64(state);
}
/** The float that lies `fraction` of the way through [low, high), never rounded up to `high`. */
function within(low, high, fraction) {
    const value = low + (high - low) * fraction;
    return value < high ? value : low;
}

;// CONCATENATED MODULE: ./src/sequences/generators/latin-hypercube.ts




function boundsOf(args, paths) {
    const given = args.required("bounds", new Map());
    if (!(given instanceof Map))
        throw args.wrong("bounds", "a mapping from a path to [low, high]");
    const bounds = new Map();
    for (const [path, value] of given) {
        if (!paths.includes(path)) {
            const hint = (0,problem/* didYouMean */.au)(path, paths) || ` The paths are ${paths.join(", ")}.`;
            throw args.error(`'bounds' names '${path}', which is not one of the paths.${hint}`, "bounds", path);
        }
        const pair = asPair(value);
        if (!pair || pair[0] >= pair[1]) {
            throw args.error(`the bounds of '${path}' must be [low, high], with low below high`, "bounds", path);
        }
        bounds.set(path, pair);
    }
    return bounds;
}
function shuffled(values, random) {
    return values
        .map((value) => ({ value, rank: random() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ value }) => value);
}
const latinHypercube = {
    kind: "multi",
    parameters: ["num_samples", "bounds", "scramble", "rng", "seed", "strength", "optimization"],
    generate(args, setting) {
        if (args.number("strength", 1) !== 1)
            throw args.unsupported("strength");
        if (args.get("optimization") !== undefined)
            throw args.unsupported("optimization");
        const hasRng = args.get("rng") !== undefined;
        if (hasRng && args.get("seed") !== undefined)
            throw args.error("give 'rng' or 'seed', not both", "seed");
        const count = args.count("num_samples");
        const bounds = boundsOf(args, setting.paths);
        const scramble = args.boolean("scramble", true);
        const random = randomOf(args, setting, hasRng ? "rng" : "seed");
        return setting.paths.map((path) => {
            const [low, high] = bounds.get(path) ?? [0, 1];
            const samples = times(count, (slice) => within(low, high, (slice + (scramble ? random() : 0.5)) / count));
            return shuffled(samples, random);
        });
    },
};

;// CONCATENATED MODULE: ./src/sequences/generators/range.ts

const range = {
    kind: "single",
    parameters: ["start", "stop", "step"],
    generate(args) {
        const [start, stop, step] = [args.numeric("start"), args.numeric("stop"), args.numeric("step", 1n)];
        if (Number(step) === 0)
            throw args.wrong("step", "above or below 0");
        const count = (span) => args.limited(Math.max(0, Math.ceil(span / Number(step))), "stop");
        if (typeof start === "bigint" && typeof stop === "bigint" && typeof step === "bigint") {
            return times(count(Number(stop - start)), (k) => start + BigInt(k) * step);
        }
        return times(count(Number(stop) - Number(start)), (k) => Number(start) + k * Number(step));
    },
};

;// CONCATENATED MODULE: ./src/sequences/generators/rectangle.ts

const EDGES = ["top", "right", "bottom", "left"];
function edgesOf(args) {
    const edges = args.required("include", EDGES);
    if (Array.isArray(edges) && edges.every((edge) => typeof edge === "string" && EDGES.includes(edge))) {
        return new Set(edges);
    }
    throw args.wrong("include", `a list of edges (${EDGES.join(", ")})`);
}
const rectangle = {
    kind: "single",
    parameters: ["start", "stop", "num", "coord", "include"],
    generate(args) {
        const [[x0, y0], [x1, y1], [nx, ny]] = [args.pair("start"), args.pair("stop"), args.pair("num")];
        if (![nx, ny].every((n) => Number.isInteger(n) && n >= 2))
            throw args.wrong("num", "two whole numbers from 2 up");
        args.limited(2 * (nx + ny) - 4, "num");
        const coord = args.get("coord");
        if (coord !== undefined && coord !== 0n && coord !== 1n)
            throw args.wrong("coord", "0 or 1");
        const edges = edgesOf(args);
        const xs = evenlySpaced(x0, x1, nx, true);
        const ys = evenlySpaced(y0, y1, ny, true).slice(edges.has("bottom") ? 1 : 0, edges.has("top") ? -1 : ny);
        const points = [
            ...(edges.has("top") ? xs : []).map((x) => [x, y1]),
            ...(edges.has("right") ? ys : []).map((y) => [x1, y]),
            ...(edges.has("bottom") ? xs : []).map((x) => [x, y0]),
            ...(edges.has("left") ? ys : []).map((y) => [x0, y]),
        ];
        return coord === undefined ? points : points.map(([x, y]) => (coord === 0n ? x : y));
    },
};

;// CONCATENATED MODULE: ./src/sequences/generators/uniform.ts


/** The first size is the number of values, and the rest make each value a list. */
function shapeOf(args, name) {
    const shape = args.required(name);
    if (name === "num" || !Array.isArray(shape))
        return [args.count(name)];
    if (shape.length === 0 || !shape.every((size) => typeof size === "bigint" && size > 0n)) {
        throw args.wrong(name, "a whole number above 0, or a list of them");
    }
    const sizes = shape.map(Number);
    args.limited(sizes.reduce((product, size) => product * size), name);
    return sizes;
}
/** hpcflow has had two names for this generator, each with its own name for the size. */
function uniform(size) {
    return {
        kind: "single",
        parameters: [size, "low", "high", "seed"],
        generate(args, setting) {
            const [low, high] = [args.number("low", 0), args.number("high", 1)];
            if (high < low)
                throw args.error(`'high' (${high}) is below 'low' (${low})`, "low");
            const shape = shapeOf(args, size);
            const random = randomOf(args, setting);
            const fill = ([count = 0, ...rest]) => times(count, () => (rest.length > 0 ? fill(rest) : within(low, high, random())));
            return fill(shape);
        },
    };
}

;// CONCATENATED MODULE: ./src/sequences/registry.ts








/** The built-in generators, by the name that follows `values::`. */
const GENERATORS = {
    from_range: range,
    from_linear_space: linearSpace,
    from_geometric_space: geometricSpace,
    from_log_space: logSpace,
    from_file: file,
    from_rectangle: rectangle,
    from_random_uniform: uniform("num"),
    from_uniform: uniform("shape"),
    from_latin_hypercube: latinHypercube,
};
/** Generators that hpcflow has and dvflow does not. */
const UNSUPPORTED_GENERATORS = ["from_normal", "from_log_normal", "from_load_txt"];

;// CONCATENATED MODULE: ./src/sequences/sequence.ts







/**
 * The values of one sequence as a file spells it, such as `{path: "seed", "values::from_range": {start: 0, stop: 9}}`.
 * Checks every key and throws a UserError. Whole numbers count as integers.
 */
function expandSequence(written, context) {
    const sequence = expandTypedSequence((0,sequences_value/* fromJson */.Rf)(written), context);
    return { ...sequence, rows: sequence.rows.map((row) => row.map(sequences_value/* toJson */.aB)) };
}
/** `expandSequence` for callers that keep `2` and `2.0` apart. */
function expandTypedSequence(written, context) {
    const pathKey = context.kind === "single" ? "path" : "paths";
    if (!(written instanceof Map)) {
        throw (0,problem/* userError */.IF)(`a sequence must be a mapping with '${pathKey}' and 'values'`, context.locate([]));
    }
    const [valuesKey, second] = [...written.keys()].filter((key) => key === "values" || key.startsWith(PREFIX));
    const known = [pathKey, "values", "nesting_order"];
    const others = [...written.keys()].filter((key) => !key.startsWith(PREFIX));
    refuseUnknown(others, known, "a sequence has no key", (key) => context.locate([key]));
    const paths = pathsOf(written.get(pathKey), context);
    if (valuesKey === undefined)
        throw (0,problem/* userError */.IF)("a sequence needs 'values' or 'values::NAME'", context.locate([]));
    if (second)
        throw (0,problem/* userError */.IF)(`a sequence cannot have both '${valuesKey}' and '${second}'`, context.locate([second]));
    const given = written.get(valuesKey) ?? null;
    const values = valuesKey === "values" ? given : generate(valuesKey, given, paths, context);
    const fail = (why) => (0,problem/* userError */.IF)(`'${valuesKey}' of ${paths.join(", ")} ${why}`, context.locate([valuesKey]));
    const rows = rowsOf(context.kind === "single" ? [values] : values, paths.length, fail);
    return { paths, rows, nestingOrder: orderOf(written, context) };
}
const PREFIX = "values::";
function refuseUnknown(words, known, lead, at) {
    const problems = words
        .filter((word) => !known.includes(word))
        .map((word) => ({
        severity: "error",
        message: `${lead} '${word}'.${(0,problem/* didYouMean */.au)(word, known) || ` It takes ${known.join(", ")}.`}`,
        location: at(word),
    }));
    if (problems.length > 0)
        throw new problem/* UserError */.yo(problems);
}
function pathsOf(given, { kind, locate }) {
    const isName = (path) => typeof path === "string" && path !== "";
    const at = (key) => locate(given === undefined ? [] : [key]);
    if (kind === "single") {
        if (isName(given))
            return [given];
        throw (0,problem/* userError */.IF)("a sequence needs 'path', the name of what it sets", at("path"));
    }
    if (!Array.isArray(given) || given.length === 0 || !given.every(isName)) {
        throw (0,problem/* userError */.IF)("a multi-path sequence needs 'paths', a list of the names that it sets", at("paths"));
    }
    const repeated = given.find((path, index) => given.indexOf(path) !== index);
    if (repeated)
        throw (0,problem/* userError */.IF)(`'paths' lists '${repeated}' twice`, at("paths"));
    return given;
}
function orderOf(written, { locate }) {
    const order = written.get("nesting_order") ?? undefined;
    return order === undefined ? undefined : asNestingOrder(order, locate(["nesting_order"]));
}
/** Throws a UserError for anything but a whole number. */
function asNestingOrder(order, at) {
    if (!(0,sequences_value/* isNumeric */.kf)(order))
        throw (0,problem/* userError */.IF)(`'nesting_order' must be a whole number, not ${(0,sequences_value/* showValue */.vp)(order)}`, at);
    if (!Number.isInteger(Number(order)))
        throw (0,problem/* userError */.IF)(`a fractional "nesting_order" is not supported`, at);
    return Number(order);
}
function generate(key, given, paths, context) {
    const { kind, dir, seed, env, locate } = context;
    const name = key.slice(PREFIX.length);
    const args = given ?? new Map();
    if (!(args instanceof Map))
        throw (0,problem/* userError */.IF)(`the arguments of '${name}' must be a mapping`, locate([key]));
    const defaultSeed = () => JSON.stringify([typeof seed === "string" ? seed : seed(), paths]);
    const setting = { paths, dir, defaultSeed };
    const [, file, member] = /^(.+)::(.+)$/.exec(name) ?? [];
    if (file && member) {
        return callProjectGenerator({ file, name: member, args, multi: kind === "multi", env, location: locate([key]) }, setting);
    }
    const generator = (0,json/* field */.ZZ)(GENERATORS, name);
    if (!generator)
        throw (0,problem/* userError */.IF)(unknownGenerator(name), locate([key]));
    if (generator.kind !== kind) {
        const home = generator.kind === "multi" ? "multi_path_sequences" : "sequences";
        throw (0,problem/* userError */.IF)(`the generator '${name}' belongs under '${home}'`, locate([key]));
    }
    refuseUnknown([...args.keys()], generator.parameters, `${name} has no argument`, (word) => locate([key, word]));
    return generator.generate(new Arguments(name, args, (keys) => locate([key, ...keys])), setting);
}
function unknownGenerator(name) {
    if (UNSUPPORTED_GENERATORS.includes(name))
        return `"${name}" is not supported`;
    const names = Object.keys(GENERATORS);
    const hint = (0,problem/* didYouMean */.au)(name, names) || ` Use one of ${names.join(", ")}, or FILE::FUNCTION for your own.`;
    return `there is no generator '${name}'.${hint}`;
}
function rowsOf(columns, width, fail) {
    if (!Array.isArray(columns) || columns.length !== width)
        throw fail("must give one list for each path");
    const lists = columns.map((column) => {
        if (Array.isArray(column))
            return column;
        throw fail(`must give a list${width > 1 ? " for each path" : ""}, not ${(0,sequences_value/* showValue */.vp)(column)}`);
    });
    const [first = []] = lists;
    if (lists.some((list) => list.length !== first.length)) {
        throw fail(`must give lists of one length, not ${lists.map((list) => list.length).join(", ")}`);
    }
    // An empty sweep would pass without running anything.
    if (first.length === 0)
        throw fail("gives no values");
    if (first.length > MAX_SEQUENCE_LENGTH) {
        throw fail(`gives ${first.length} values, and a sequence may have ${MAX_SEQUENCE_LENGTH} at most`);
    }
    return first.map((_, index) => lists.map((list) => list[index] ?? null));
}


/***/ }),

/***/ 86851:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: { value: encodeValue },
/* harmony export */   Rf: { value: fromJson },
/* harmony export */   aB: { value: toJson },
/* harmony export */   kf: { value: isNumeric },
/* harmony export */   qx: { value: floatText },
/* harmony export */   vp: { value: showValue },
/* harmony export */   wz: { value: decodeValue }
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

function isNumeric(value) {
    return typeof value === "bigint" || typeof value === "number";
}
/** Whole numbers become integers. */
function fromJson(json) {
    if (Array.isArray(json))
        return json.map(fromJson);
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(json))
        return new Map(Object.entries(json).map(([key, entry]) => [key, fromJson(entry)]));
    return typeof json === "number" && Number.isSafeInteger(json) ? BigInt(json) : json;
}
/** An integer that a `number` would round becomes its digits, as text. */
function toJson(value) {
    if (Array.isArray(value))
        return value.map(toJson);
    if (value instanceof Map)
        return Object.fromEntries([...value].map(([key, entry]) => [key, toJson(entry)]));
    if (typeof value !== "bigint")
        return value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}
/** A finite float as Python prints it: `2.0`, `1e-05`, `1e+16`. */
function floatText(value) {
    const size = Math.abs(value);
    if (size === 0)
        return Object.is(value, -0) ? "-0.0" : "0.0";
    if (size < 1e-4 || size >= 1e16)
        return value.toExponential().replace(/(e[+-])(\d)$/, "$10$2");
    return Number.isInteger(value) ? `${value}.0` : String(value);
}
/** JSON in which a float always looks like one. `notFinite` spells the rest; by default as Python's `json` does. */
function encodeValue(value, notFinite = String) {
    if (typeof value === "bigint")
        return String(value);
    if (typeof value === "number")
        return Number.isFinite(value) ? floatText(value) : notFinite(value);
    if (Array.isArray(value))
        return `[${value.map((entry) => encodeValue(entry, notFinite)).join(",")}]`;
    if (!(value instanceof Map))
        return JSON.stringify(value);
    return `{${[...value].map(([key, entry]) => `${JSON.stringify(key)}:${encodeValue(entry, notFinite)}`).join(",")}}`;
}
const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d+(\.\d+)?([eE][+-]?\d+)?|(Infinity|NaN))/g;
/** Reads what `encodeValue` or Python's `json` wrote. Undefined when the text is not JSON. */
function decodeValue(text) {
    // JSON.parse forgets how a number was spelled, so each scalar goes through it as a string that starts with its kind.
    const tagged = text.replace(SCALAR, (token, fraction, exponent, word) => {
        if (token.startsWith('"'))
            return `"s${token.slice(1)}`;
        return `"${fraction || exponent || word ? "f" : "i"}${token}"`;
    });
    try {
        return untag(JSON.parse(tagged));
    }
    catch {
        return undefined;
    }
}
function untag(json) {
    if (Array.isArray(json))
        return json.map(untag);
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(json))
        return new Map(Object.entries(json).map(([key, entry]) => [key.slice(1), untag(entry)]));
    if (typeof json !== "string")
        return json;
    const text = json.slice(1);
    return json[0] === "s" ? text : json[0] === "i" ? BigInt(text) : Number(text);
}
/** A value for a message, cut short if long. */
function showValue(value) {
    const text = encodeValue(value);
    return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}


/***/ })

};

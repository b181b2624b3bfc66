export const id = 5695;
export const ids = [5695];
export const modules = {

/***/ 15695:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   converse: { value: converse }
/* harmony export */ });
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41185);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85240);


const DEFAULT_MODEL = "claude-sonnet-5-5";
const MAX_TOKENS = 16_000;
/** Naming a timeout also lets a request ask for many tokens without streaming. */
const TIMEOUT_MS = 20 * 60 * 1000;
function converse({ prompt, model, maxRetries, maxTokens, temperature }) {
    // Given outright, so that the SDK looks nowhere else for a credential.
    const apiKey = process.env.ANTHROPIC_API_KEY?.trim();
    const credential = apiKey ? { apiKey } : { authToken: process.env.ANTHROPIC_AUTH_TOKEN?.trim() };
    const client = new _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__/* .Anthropic */ .N({ ...credential, maxRetries, timeout: TIMEOUT_MS, openTelemetry: false });
    const tools = Object.entries(_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .TOOLS */ .It).map(([name, { description, schema }]) => ({
        name,
        description,
        input_schema: schema,
    }));
    const options = { model: model || DEFAULT_MODEL, max_tokens: maxTokens ?? MAX_TOKENS, temperature, tools };
    const messages = [];
    return async (results) => {
        const answers = results.map(({ id, text, isError }) => ({ type: "tool_result", tool_use_id: id, content: text, is_error: isError }));
        messages.push({ role: "user", content: messages.length === 0 ? prompt : answers });
        const { content, stop_reason } = await client.messages.create({ ...options, messages });
        if (!Array.isArray(content))
            throw new Error("the server's answer is not a message; check the base URL");
        messages.push({ role: "assistant", content });
        return {
            text: content.flatMap((block) => (block.type === "text" ? block.text : [])).join("\n"),
            calls: content.filter((block) => block.type === "tool_use"),
            cutShort: stop_reason === "max_tokens",
        };
    };
}


/***/ })

};

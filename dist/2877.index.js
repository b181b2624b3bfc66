export const id = 2877;
export const ids = [2877];
export const modules = {

/***/ 22877:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   converse: { value: converse }
/* harmony export */ });
/* harmony import */ var openai__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93674);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85240);



const DEFAULT_MODEL = "gpt-5.4";
/** Through Chat Completions, which is what compatible servers offer. */
function converse({ prompt, model, maxRetries, maxTokens, temperature }) {
    const apiKey = process.env.OPENAI_API_KEY?.trim();
    // The SDK insists on a key, even where none is sent.
    const credential = apiKey ? { apiKey } : { apiKey: "none", defaultHeaders: { Authorization: null } };
    const client = new openai__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .Ay({ ...credential, maxRetries });
    const tools = Object.entries(_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOLS */ .It).map(([name, { description, schema }]) => ({ type: "function", function: { name, description, parameters: schema } }));
    const options = { model: model || DEFAULT_MODEL, max_completion_tokens: maxTokens, temperature, tools };
    const messages = [{ role: "user", content: prompt }];
    return async (results) => {
        for (const { id, text } of results)
            messages.push({ role: "tool", tool_call_id: id, content: text });
        const choice = (await client.chat.completions.create({ ...options, messages })).choices?.[0];
        if (!choice?.message)
            throw new Error("the server's answer is not a chat completion; check the base URL");
        messages.push(choice.message);
        const calls = (choice.message.tool_calls ?? []).filter((call) => "function" in call);
        return {
            text: choice.message.content ?? choice.message.refusal ?? "",
            calls: calls.map(({ id, function: called }) => ({
                id,
                name: called.name,
                input: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(called.arguments || "{}"),
            })),
            cutShort: choice.finish_reason === "length",
        };
    };
}


/***/ })

};

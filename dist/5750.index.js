export const id = 5750;
export const ids = [5750];
export const modules = {

/***/ 45750:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SHELL_SCRIPTS: () => (/* binding */ SHELL_SCRIPTS)
/* harmony export */ });
/** Each hands the words typed so far to `dvflow complete`, and falls back on file names when it has no answer. */
const SHELL_SCRIPTS = {
    bash: `_dvflow() {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    [[ $word == *[^[:alnum:]_.,-]* ]] && printf -v word %q "$word"
    COMPREPLY+=("$word")
  done < <("$1" complete --line -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _dvflow dvflow dvfm
`,
    zsh: `#compdef dvflow dvfm
_dvflow() {
  local -a found
  found=(\${(f)"$("\${words[1]}" complete --line -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( \${#found} )); then compadd -a found; else _files; fi
}
compdef _dvflow dvflow dvfm
`,
    fish: `function __dvflow_complete
  set -l words (commandline -opc)
  set -l current (commandline -ct)
  set -l found (command $words[1] complete --line -- $words[2..] "$current" 2>/dev/null)
  if set -q found[1]; printf '%s\\n' $found; else; __fish_complete_path "$current"; end
end
complete -c dvflow -f -a '(__dvflow_complete)'
complete -c dvfm -f -a '(__dvflow_complete)'
`,
};


/***/ })

};

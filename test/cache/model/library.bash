# What the model's scripts call. It lies outside their project, so what it reads is named nowhere in their text.

show() { local line; while IFS= read -r line; do echo "$line"; done <"$1"; }

# Sets $found to the JSON value of each field of this name among the task's inputs, without brackets and quotes.
fields() {
  local rest pattern="\"$1\": *(\"[^\"]*\"|\[[^]]*\])(.*)"
  rest=$(<"$DFM_INPUTS") found=()
  while [[ $rest =~ $pattern ]]; do
    rest=${BASH_REMATCH[2]}
    found+=("${BASH_REMATCH[1]//[\[\]\"]/}")
  done
}

inputs() {
  local bases n file
  fields defines; echo "${found[*]}"
  fields basedir; bases=("${found[@]}")
  fields files
  for n in "${!bases[@]}"; do
    for file in ${found[n]//,/ }; do echo "$file"; show "${bases[n]}/$file"; done
  done
}

headers() { local file; for file in "$DFM_SRCDIR"/include/*.svh; do show "$file"; done; }
need() { show "../p.$1/out"; "../p.$1/bin/link"; }
parameter() { echo "$DFM_PARAM_WIDTH"; }
exported() { echo "$EXPORTED"; }
declared_variable() { echo "${DECLARED-unset}"; }
declared_files() { local file; for file in "$DFM_SRCDIR"/globbed/*.txt; do echo "${file##*/}"; show "$file"; done; }
version() { show "${BASH_SOURCE[0]%/*}/version"; }
image() { echo "$ImageVersion"; }
own_name() { echo "${PWD##*/}"; }
project_name() { echo "${DFM_SRCDIR##*/}"; }

hidden_file() { show "$DFM_SRCDIR/hidden/a.txt"; }
hidden_link() { (cd "$DFM_SRCDIR/hidden" && cat link); }
hidden_listing() { (cd "$DFM_SRCDIR/listed" && echo *); }
hidden_option() { if [ -e "$DFM_SRCDIR/optional" ]; then echo optional; fi; }
hidden_neighbour() { if [ -d ../../named ]; then echo beside; fi; }
generate() { mkdir -p "$DFM_SRCDIR/generated"; show out >"$DFM_SRCDIR/generated/$1"; }

# Keeps the file that it made last time, for as long as its memento says that the source is the same.
incremental() {
  local stamp
  stamp="{\"source\":\"$(cksum <"$1")\"}"
  [ -n "${DFM_MEMENTO:-}" ] && [ "$(tr -d ' \n' <"$DFM_MEMENTO")" = "${stamp// /}" ] || show "$1" >kept
  echo "$stamp" >"$DFM_MEMENTO_OUT"
  show kept
}

# Where the test may interrupt. A task that is told to stop claims success, with half of its work done.
checkpoint() {
  [ "${STOP_AT:-}" = "$1" ] || return 0
  trap 'exit 0' INT TERM
  echo $$ >"$CUE"
  while [ -e "$CUE" ]; do sleep 0.02; done
}

# Files of every kind, one of which comes and goes with the content.
finish() {
  local text
  text=$(<out)
  text=${text//"${PWD%/*}"/}
  [ -L bin/link ] || { mkdir -p bin empty; ln -s tool bin/link; }
  printf '#!/bin/sh\necho %s\n' "${#text}" >bin/tool
  chmod +x bin/tool
  if ((${#text} % 2)); then echo odd >odd; elif [ -e odd ]; then rm odd; fi
  if (($1)); then printf "%$1s\\0" "${#text}" >bulk; fi
  echo "made ${#text} characters"
  echo "{\"severity\": \"warning\", \"msg\": \"${#text} characters\"}" >>"$DFM_MARKERS"
  [[ $text != *FAIL* ]]
}

# Loads an .envrc where direnv is not installed, then runs a command: envrc.bash FILE COMMAND...
# It offers the direnv functions that only set variables. Calling any other ends the load, since half an environment
# would mislead.

command_not_found_handle() {
  echo "$1: command not found" >&2
  kill -TERM $$
}

has() { type "$1" >/dev/null 2>&1; }
log_status() { echo "$*" >&2; }
log_error() { echo "$*" >&2; }
watch_file() { :; }
watch_dir() { :; }
direnv_version() { :; }
strict_env() { if [ $# = 0 ]; then set -euo pipefail; else "$@"; fi; }
unstrict_env() { if [ $# = 0 ]; then set +euo pipefail; else "$@"; fi; }

expand_path() {
  local base=${2:-$PWD} path=$1 part parts result=
  [[ $base = /* ]] || base=$PWD/$base
  [[ $path = /* ]] || path=$base/$path
  IFS=/ read -ra parts <<<"$path"
  for part in "${parts[@]}"; do
    case $part in
      "" | .) ;;
      ..) result=${result%/*} ;;
      *) result=$result/$part ;;
    esac
  done
  echo "${result:-/}"
}

find_up() {
  local dir=$PWD
  until [ -f "$dir/$1" ]; do
    [ -n "$dir" ] || return 1
    dir=${dir%/*}
  done
  echo "$dir/$1"
}

path_add() {
  local _name=$1 _front='' _dir
  shift
  for _dir; do _front=${_front:+$_front:}$(expand_path "$_dir"); done
  export "$_name=$_front${!_name:+:${!_name}}"
}

PATH_add() { path_add PATH "$@"; }

source_env() {
  local _file _back=$PWD _status
  _file=$(expand_path "$1")
  if [ -d "$_file" ]; then _file=$_file/.envrc; fi
  if [ ! -f "$_file" ]; then
    echo "$_file does not exist" >&2
    return 1
  fi
  cd "${_file%/*}/" || return
  . "$_file"
  _status=$?
  cd "$_back" && return $_status
}

source_env_if_exists() { if [ -f "$1" ]; then source_env "$1"; fi; }

source_up() {
  local _found
  _found=$(cd .. && find_up "${1:-.envrc}") && source_env "$_found"
}

source_up_if_exists() { source_up "$@" || true; }

dotenv() {
  local _file _status
  _file=$(expand_path "${1:-.env}")
  if [ -d "$_file" ]; then _file=$_file/.env; fi
  set -a
  . "$_file"
  _status=$?
  set +a
  return $_status
}

dotenv_if_exists() { if [ -e "${1:-.env}" ]; then dotenv "$@"; fi; }

_command=("${@:2}")
source_env "$1" >&2
exec "${_command[@]}"

#!/bin/bash
# A private one-node Slurm for tests, on loopback only. It needs Debian's slurm-wlm and munge, and runs as any user.
#
#   eval "$(scripts/slurm.sh start DIR)"   # exports SLURM_CONF
#   scripts/slurm.sh stop DIR
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin

fail() {
  echo "slurm.sh: $*" >&2
  exit 1
}

[[ $# = 2 && $1 =~ ^(start|stop)$ ]] || fail "usage: slurm.sh start|stop DIR"
dir=$(realpath -m "$2")
export SLURM_CONF=$dir/slurm.conf

# A process id is trusted only while that process still names this directory.
pid_of() {
  local pid
  pid=$(cat "$dir/$1.started" 2>/dev/null) && grep -qaF -- "$dir/" "/proc/$pid/cmdline" 2>/dev/null && echo "$pid"
}

within() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    ((SECONDS < deadline)) || return 1
    sleep 0.2
  done
}

is_gone() { ! pid_of "$1" >/dev/null; }
has_no_jobs() { [[ -z $(squeue --noheader 2>/dev/null) ]]; }
is_idle() { [[ $(sinfo --noheader --partition=main --format=%T 2>/dev/null) = idle ]]; }

stop() {
  local daemon pid
  if ! is_gone slurmctld && ! is_gone munged; then
    scancel --user="$(id -u)" || true
    within 15 has_no_jobs || true
  fi
  for daemon in slurmd slurmctld munged; do
    pid=$(pid_of $daemon) || continue
    kill "$pid"
    within 10 is_gone $daemon || kill -KILL "$pid"
  done
}

free_ports() {
  node -e '
    const listen = () => new Promise((done) => { const s = require("net").createServer().listen(0, "127.0.0.1", () => done(s)); });
    Promise.all([listen(), listen()]).then((all) => { console.log(all.map((s) => s.address().port).join(" ")); process.exit(); });'
}

# Slurm binds to the address of the host's name. Where that is not loopback, the daemons get a host name of their own.
choose_host() {
  local addresses rename=(sh -c 'hostname localhost && exec "$@"' sh)
  addresses=$(getent -s files ahostsv4 "$(hostname)" | cut -d' ' -f1) || true
  if [[ -n $addresses ]] && ! grep -qv '^127\.' <<<"$addresses"; then
    host=$(hostname -s) address=${addresses%%$'\n'*} wrapper=()
    return
  fi
  host=localhost address=127.0.0.1 wrapper=(unshare --uts "${rename[@]}")
  [[ $(id -u) = 0 ]] || wrapper=(unshare --map-current-user --keep-caps --uts "${rename[@]}")
  "${wrapper[@]}" true 2>/dev/null ||
    fail "/etc/hosts does not give '$(hostname)' a loopback address, and unshare may not make a namespace with another name"
}

configure() {
  local controller_port node_port
  read -r controller_port node_port < <(free_ports)
  cat >"$SLURM_CONF" <<CONF
ClusterName=dvflow
SlurmctldHost=$host($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/munge
AuthInfo=socket=$dir/munge.socket
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
DefMemPerCPU=100
SchedulerParameters=batch_sched_delay=0,sched_interval=1
KillWait=2
ReturnToService=1
# The node claims the same size on every machine.
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$host NodeAddr=$address CPUs=8 RealMemory=16000
PartitionName=main Nodes=node Default=YES MaxTime=INFINITE State=UP
PartitionName=short Nodes=node MaxTime=10 State=UP
CONF
}

launch() {
  setsid "${wrapper[@]}" "$@" </dev/null >"$dir/$1.log" 2>&1 &
  echo $! >"$dir/$1.started"
}

start() {
  local program
  for program in munged slurmctld slurmd sbatch node; do
    command -v $program >/dev/null || fail "$program is not installed (apt-get install slurm-wlm munge)"
  done
  for program in munged slurmctld slurmd; do is_gone $program || fail "a cluster is already running in $dir"; done
  [[ $dir =~ ^[[:alnum:]/._-]{1,80}$ ]] || fail "the directory needs a short, plain path, since it holds sockets"
  choose_host
  mkdir -p "$dir/state" "$dir/spool"
  chmod 700 "$dir"
  (umask 077 && head -c 128 /dev/urandom >"$dir/munge.key")
  configure

  trap 'stop; tail -n 15 "$dir"/*.log >&2' EXIT
  # --force, because munged otherwise insists that every user can reach its socket.
  launch munged --foreground --force --key-file="$dir/munge.key" --socket="$dir/munge.socket" \
    --pid-file="$dir/munged.pid" --seed-file="$dir/munge.seed"
  within 20 test -S "$dir/munge.socket" || fail "munged did not start"
  launch slurmctld -D -c -f "$SLURM_CONF"
  launch slurmd -D -N node -f "$SLURM_CONF"
  within 60 is_idle || fail "the node did not come up"
  trap - EXIT
  printf 'export SLURM_CONF=%q\n' "$SLURM_CONF"
}

"$1"

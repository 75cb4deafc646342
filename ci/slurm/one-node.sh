#!/bin/sh
# Runs a command beside a real one-node Slurm on loopback, which is removed afterwards.
# Usage, as root on Debian: ci/slurm/one-node.sh COMMAND [ARG...]
set -eu

[ "$(id -u)" -eq 0 ] || { echo "slurmd must run as root" >&2; exit 2; }
if ! command -v slurmctld >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurm-wlm munge
fi

# The daemons listen on the address of the host's name.
node=$(hostname -s)
address=$(awk -v node="$node" '/^127\./ { for (i = 2; i <= NF; i++) if ($i == node) { print $1; exit } }' /etc/hosts)
[ -n "$address" ] || { echo "/etc/hosts must give $node a loopback address" >&2; exit 2; }

state=$(mktemp -d)
daemons=
stop() {
    for daemon in $daemons; do
        kill "$daemon" 2>/dev/null || true
        wait "$daemon" || true
    done
    rm -rf "$state"
}
trap stop EXIT
trap 'exit 130' INT TERM

chmod 755 "$state"
mkdir "$state/spool" "$state/saved"
export SLURM_CONF="$state/slurm.conf"
cat >"$SLURM_CONF" <<END
ClusterName=destcheck
SlurmctldHost=$node($address)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/saved
SlurmdSpoolDir=$state/spool
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=$address CPUs=2 RealMemory=4096
PartitionName=all Nodes=$node Default=YES State=UP
END

start() {
    log=$state/$1.log
    "$@" >"$log" 2>&1 &
    daemons="$! $daemons"
}

await() {
    for _ in $(seq 60); do
        if "$@"; then return; fi
        sleep 0.5
    done
    tail -n 20 "$state"/*.log >&2
    echo "Slurm did not start" >&2
    exit 3
}

is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

mungekey --create --keyfile="$state/munge.key"
start munged --foreground --key-file="$state/munge.key" --socket="$state/munge.socket" \
    --pid-file="$state/munged.pid" --seed-file="$state/munged.seed"
await test -S "$state/munge.socket"
start slurmctld -D
start slurmd -D
await is_idle
"$@"

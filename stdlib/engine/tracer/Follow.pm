# Lets the traced processes go on from each stop, and writes a line for each call when it has returned.
package Follow;
use strict;
use Calls;
use Words;

use constant { WAIT4 => 61, PTRACE => 101, ALL_CHILDREN => 0x40000000, ENOENT => 2, EINTR => 4, EFAULT => 14, EINVAL => 22 };
use constant { CONT => 7, SYSCALL => 24, GETEVENTMSG => 0x4201, SEIZE => 0x4206, LISTEN => 0x4208, SYSCALL_INFO => 0x420e };
use constant { SIGTRAP => 5, RETURNED => 0x85, EVENT_EXEC => 4, EVENT_STOP => 128, AT_FILTER => "\x7f\x05\x07\x00" };
# Marked returns; forks, clones, execs and the filter's stops; and no process outlives us, as its calls would all fail.
use constant OPTIONS => 0x1f | 0x80 | 0x100000;
use constant LOOKS_KEPT => 100_000;

my %ERRORS = (ENOENT, 'ENOENT', EFAULT, 'EFAULT', EINVAL, 'EINVAL');
# Where no file appears during a build. Elsewhere another task may make one that was missing a moment ago.
my $SETTLED = qr{\A/(?:usr/(?:local/)?)?(?:include|lib|lib32|lib64|share)/};

my $trace;
# Nothing is written before the filter is seen to work, or after a line was lost. Either leaves the trace unfinished.
my ($filtered, $lost);
# The call that each thread is in: its text, its kind, and for a look its key and path.
my %inside;
# The looks that have been reported since a path last changed its meaning. A repeat needs no second stop, and nine in
# ten of a compiler's calls are repeats.
my %looks;
my $info = "\0" x 88;

sub report {
    my $line = "$_[0] $_[1]\n";
    $lost ||= syswrite($trace, $line) != length $line if $filtered;
}

# The call and its arguments in a 32-bit program.
sub narrow {
    my ($pid, $call, @args) = @_;
    return ($call, map { $_ & 0xffffffff } @args) if $call->{kind} ne 'socketcall';
    $call = $Calls::NAMED{ $Calls::OF_SOCKETCALL{ $args[0] & 0xffffffff } // return };
    my $count = length($call->{letters}) + ($call->{letters} !~ /m/);
    return ($call, unpack 'L*', Words::bytes_at($pid, $args[1] & 0xffffffff, 4 * $count) // return);
}

sub enter {
    my ($pid) = @_;
    syscall(PTRACE, SYSCALL_INFO, $pid, 88, $info) > 0 or return;
    my ($key, $path);
    if (my $look = $Calls::LOOKS{ substr($info, 4, 4) . substr($info, 24, 4) }) {
        my ($address, $flags) = unpack $look->{template}, $info;
        if ($look->{kind} eq 'look' || !Words::may_write($flags)) {
            $path = Words::string_at($pid, $address);
            # An empty path means a descriptor, which was seen when it was opened.
            return if defined $path && ($path eq '' || $looks{ $key = "$look->{name} $flags $path" });
        }
    }
    $filtered = 1;
    my ($arch, $number, @args) = unpack 'x4 L x16 Q7', $info;
    my $call = $Calls::NUMBERED{$arch}{$number};
    # Any other that is not in the table was stopped by a filter of the process's own.
    return report($pid, 'a call by an x32 program') if $number & Calls::X32;
    ($call, @args) = narrow($pid, $call, @args) if $call && $arch == Calls::I386;
    return if !$call;
    my $words = Words::arguments($pid, $call->{letters}, $arch == Calls::I386 ? 4 : 8, @args);
    $inside{$pid} = [ "$call->{name}($words)", $call->{kind}, $key, $path ] if $call->{kind} ne 'send' || $words ne '';
}

sub leave {
    my ($pid) = @_;
    syscall(PTRACE, SYSCALL_INFO, $pid, 88, $info) > 0 or return;
    my ($text, $kind, $key, $path) = @{ delete $inside{$pid} // return };
    my ($value, $failed) = unpack 'x24 q C', $info;
    # From 512 on, the kernel is about to start the call again.
    return report($pid, "$text = ?") if $failed && -$value >= 512;
    report($pid, "$text = " . ($failed ? '-1 ' . ($ERRORS{ -$value } // 'E' . -$value) : $value));
    %looks = () if $kind eq 'rename' || keys %looks > LOOKS_KEPT;
    return if !defined $key || $path !~ m{\A/(?!proc/|dev/)};
    $looks{$key} = 1 if !$failed || -$value == EINVAL || -$value == ENOENT && $path =~ $SETTLED;
}

sub interrupted {
    my $call = delete $inside{ $_[0] };
    report($_[0], "$call->[0] = ?") if $call;
}

# A thread that starts a program takes the place, and the number, of its process's first thread.
sub started_program {
    my ($pid) = @_;
    syscall(PTRACE, GETEVENTMSG, $pid, 0, $info) == 0 or return;
    my $thread = unpack 'Q', $info;
    return if $thread == $pid;
    interrupted($pid);
    report($pid, "+++ superseded by execve in pid $thread +++");
    $inside{$pid} = delete $inside{$thread} if $inside{$thread};
}

sub attach { syscall(PTRACE, SEIZE, $_[0], 0, OPTIONS) == 0 }

# Returns when the last process has ended.
sub follow {
    ($trace) = @_;
    my $bytes = "\0" x 4;
    while (1) {
        my $pid = syscall(WAIT4, -1, $bytes, ALL_CHILDREN, 0);
        if ($pid < 0) { $! == EINTR ? next : return }
        if ($bytes eq AT_FILTER) {
            enter($pid);
            syscall(PTRACE, $inside{$pid} ? SYSCALL : CONT, $pid, 0, 0);
            next;
        }
        my ($ending, $signal, $event) = unpack 'C3', $bytes;
        if ($ending != 0x7f) {
            interrupted($pid);
            report($pid, '+++ ended +++');
            next;
        }
        leave($pid)           if $signal == RETURNED;
        started_program($pid) if $event == EVENT_EXEC;
        my $stays_stopped = $event == EVENT_STOP && $signal != SIGTRAP;
        my $passed_on     = $event || $signal == RETURNED ? 0 : $signal;
        syscall(PTRACE, $stays_stopped ? LISTEN : $inside{$pid} ? SYSCALL : CONT, $pid, 0, $passed_on);
    }
}

1;

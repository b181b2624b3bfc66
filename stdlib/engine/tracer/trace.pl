# perl -I FOLDER trace.pl TRACE PROGRAM ARGV...
#
# Becomes PROGRAM, while a process apart writes the calls of its whole tree to TRACE, in the form that strace has.
# If the tracer cannot be set up, PROGRAM still runs and TRACE stays empty.
use strict;
use Calls;
use Follow;

use constant { SETSID => 112, PRCTL => 157, SECCOMP => 317 };
use constant { SET_PTRACER => 0x59616d61, ANYONE => -1, NO_NEW_PRIVS => 38, SET_MODE_FILTER => 1, SPEC_ALLOW => 4 };

my ($file, $program, @argv) = @ARGV;
my $task = 0 + $$;

sub trace {
    my ($attached) = @_;
    # What is sent to the task is the task's to handle, and it cannot do that without us.
    syscall(SETSID);
    $SIG{$_} = 'IGNORE' for qw(HUP INT QUIT TERM PIPE XFSZ);
    open(my $trace, '>>', $file) or return;
    chdir '/';
    open(STDIN, '<', '/dev/null') && open(STDOUT, '>', '/dev/null') && open(STDERR, '>', '/dev/null');
    Follow::attach($task) or return;
    syswrite($attached, '1');
    close($attached);
    Follow::follow($trace);
}

# The tracer is a grandchild, so the task has no child that it does not know of.
sub start_tracer {
    pipe(my $answer, my $attached) or return 0;
    my $child = fork() // return 0;
    if ($child == 0) {
        trace($attached) if (fork() // 1) == 0;
        exit 0;
    }
    close($attached);
    waitpid($child, 0);
    return sysread($answer, my $byte, 1);
}

# See own-tracer.ts.
delete $ENV{PERL_BADLANG};
for my $name (keys %ENV) { $ENV{$1} = delete $ENV{$name} if $name =~ /\ADVFLOW_HIDDEN_(PERL.*)/s }

syscall(PRCTL, SET_PTRACER, ANYONE, 0, 0, 0);
my $is_traced = start_tracer();
syscall(PRCTL, SET_PTRACER, 0, 0, 0, 0);
if ($is_traced) {
    my $steps  = Calls::filter();
    my $filter = pack 'S x6 P', length($steps) / 8, $steps;
    syscall(PRCTL, NO_NEW_PRIVS, 1, 0, 0, 0);
    syscall(SECCOMP, SET_MODE_FILTER, SPEC_ALLOW, $filter);
}
exec {$program} @argv;
print STDERR "$argv[0]: $!\n";
exit 127;

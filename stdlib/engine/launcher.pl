# Starts processes for src/engine/launch/perl.ts, one at a time.
#
# A request is its length in four bytes, then fields that each end in a NUL: the working directory, the files for
# standard input, output and error, the lengths of the first two lists, whether there is a third, and the lists: the
# arguments, the names and values of this job's own variables, and those of an environment that replaces the last.
# After "ready", the answers are lines: "pid N", then "errno N" if the program could not start, then "wait STATUS".
use strict;

open(my $requests, '<&', \*STDIN) or exit 1;
open(my $answers, '>&', \*STDOUT) or exit 1;

sub receive {
    my ($length) = @_;
    my $bytes = '';
    while (length($bytes) < $length) {
        sysread($requests, $bytes, $length - length($bytes), length($bytes)) or exit 0;
    }
    return $bytes;
}

syswrite($answers, "ready\n");
while (1) {
    my ($cwd, $in, $out, $err, $count, $own, $replaces, @rest) = unpack('(Z*)*', receive(unpack('N', receive(4))));
    my @argv = splice(@rest, 0, $count);
    # All that can be done before the fork is, since afterwards each page that is written must first be copied.
    my %variables = splice(@rest, 0, $own);
    %ENV = @rest if $replaces;
    local @ENV{ keys %variables } = values %variables;
    my $ready = chdir($cwd)
        && open(STDIN, '<', $in)
        && open(STDOUT, '>>', $out)
        && ($err eq $out ? open(STDERR, '>&', \*STDOUT) : open(STDERR, '>>', $err));
    my $pid = $ready ? fork() : undef;
    if (!defined $pid) {
        syswrite($answers, 'errno ' . ($! + 0) . "\nwait 0\n");
        next;
    }
    if ($pid == 0) {
        setpgrp(0, 0);
        exec { $argv[0] } @argv;
        syswrite($answers, 'errno ' . ($! + 0) . "\n");
        exit 127;
    }
    # The group must exist before anyone is told of it, whichever of the two processes runs first.
    setpgrp($pid, $pid);
    syswrite($answers, "pid $pid\n");
    # On NFS a log that is still open cannot be removed.
    open(STDOUT, '>', '/dev/null') && open(STDERR, '>', '/dev/null');
    waitpid($pid, 0);
    syswrite($answers, "wait $?\n");
}

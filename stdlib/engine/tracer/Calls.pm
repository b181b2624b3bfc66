# The system calls that are traced on x86-64 Linux, and the filter that makes a process stop at them.
package Calls;
use strict;

use constant { X86_64 => 0xc000003e, I386 => 0x40000003, X32 => 0x40000000, IO_URING_SETUP => 425 };

# Each row has a name, its numbers in 64-bit and 32-bit programs, a letter for each leading argument as in Words.pm,
# and a kind. A `look` changes nothing, an `open` is one unless it may write, and after a `rename` a path may lead
# elsewhere. A `send` counts only with an address.
my $TABLE = <<'END';
open                 2    5  po     open
openat             257  295  dpo    open
openat2            437  437  dpO
creat               85    8  p
stat                 4  106  p      look
lstat                6  107  p      look
stat64               -  195  p      look
lstat64              -  196  p      look
oldstat              -   18  p      look
oldlstat             -   84  p      look
newfstatat         262    -  dp.a   look
fstatat64            -  300  dp.a   look
statx              332  383  dpa    look
statfs             137   99  p      look
statfs64             -  268  p      look
access              21   33  p      look
faccessat          269  307  dp     look
faccessat2         439  439  dp.a   look
readlink            89   85  p      look
readlinkat         267  305  dp     look
getxattr           191  229  p      look
lgetxattr          192  230  p      look
getxattrat         464  464  dpa    look
listxattr          194  232  p      look
llistxattr         195  233  p      look
listxattrat        465  465  dpa    look
file_getattr       468  468  dp..a  look
inotify_add_watch  254  292  .p
fanotify_mark      301    -  ...dp
fanotify_mark        -  339  ....dp
name_to_handle_at  303  341  dp
execve              59   11  p
execveat           322  358  dp..a
uselib             134   86  p
chdir               80   12  p
fchdir              81  133  d
getdents            78  141  d
getdents64         217  220  d
mkdir               83   39  p
mkdirat            258  296  dp
mknod              133   14  p
mknodat            259  297  dp
rmdir               84   40  p
unlink              87   10  p
unlinkat           263  301  dp
rename              82   38  pp     rename
renameat           264  302  dpdp   rename
renameat2          316  353  dpdpr  rename
link                86    9  pp     rename
linkat             265  303  dpdp   rename
symlink             88   83  pp     rename
symlinkat          266  304  pdp    rename
truncate            76   92  p
truncate64           -  193  p
chmod               90   15  p
fchmodat           268  306  dp
fchmodat2          452  452  dp.a
chown               92  182  p
chown32              -  212  p
lchown              94   16  p
lchown32             -  198  p
fchownat           260  298  dp..a
utime              132   30  p
utimes             235  271  p
futimesat          261  299  dp
utimensat          280  320  dp.a
utimensat_time64     -  412  dp.a
setxattr           188  226  p
lsetxattr          189  227  p
setxattrat         463  463  dpa
removexattr        197  235  p
lremovexattr       198  236  p
removexattrat      466  466  dpa
file_setattr       469  469  dp..a
acct               163   51  p
swapon             167   87  p
swapoff            168  115  p
chroot             161   61  p      rename
pivot_root         155  217  pp     rename
mount              165   21  pp     rename
umount               -   22  p      rename
umount2            166   52  p      rename
move_mount         429  429  dpdp   rename
open_tree          428  428  dpa
open_tree_attr     467  467  dpa
fspick             433  433  dp
mount_setattr      442  442  dpa
fork                57    2  .
vfork               58  190  .
clone               56  120  c
clone3             435  435  C
ptrace             101   26  .
connect             42  362  .s
bind                49  361  .s
sendto              44  369  ....s  send
sendmsg             46  370  .m     send
sendmmsg           307  345  .M     send
socketcall           -  102  .      socketcall
END

# The calls by architecture and number, and by name. The 64-bit looks and opens are also kept by the bytes of those two,
# with how to unpack their path and flags from a `struct ptrace_syscall_info`.
our (%NUMBERED, %NAMED, %LOOKS);
for my $row (split /\n/, $TABLE) {
    my ($name, $wide, $narrow, $letters, $kind) = split ' ', $row;
    my $call = $NAMED{$name} = { name => $name, letters => $letters, kind => $kind // '' };
    $NUMBERED{ +I386 }{$narrow} = $call if $narrow ne '-';
    next if $wide eq '-';
    $NUMBERED{ +X86_64 }{$wide} = $call;
    next if $call->{kind} !~ /look|open/;
    my ($path, $flags) = map { $letters =~ $_ ? 32 + 8 * $-[0] : 4 } qr/p/, qr/[oa]/;
    $LOOKS{ pack 'LL', X86_64, $wide } = { %$call, template => "\@$path Q \@$flags L" };
}

# What the first argument of `socketcall` stands for.
our %OF_SOCKETCALL = (2 => 'bind', 3 => 'connect', 11 => 'sendto', 16 => 'sendmsg', 20 => 'sendmmsg');

sub load     { pack 'SCCL', 0x20, 0, 0, $_[0] }
sub answer   { pack 'SCCL', 0x06, 0, 0, $_[0] }
sub if_equal { pack 'SCCL', 0x15, $_[1], $_[2], $_[0] }
sub if_has   { pack 'SCCL', 0x45, $_[1], $_[2], $_[0] }

# A program for seccomp, in classic BPF. A jump gives how many steps to skip when its test holds, and when it fails.
sub filter {
    my ($allow, $trace, $enosys) = map { answer($_) } 0x7fff0000, 0x7ff00000, 0x00050000 | 38;
    my @steps;
    for my $arch (X86_64, I386) {
        my @left = sort { $a <=> $b } keys %{ $NUMBERED{$arch} };
        # Files opened through a ring would go unseen. Programs fall back to plain calls, as on a kernel that has none.
        my @tests = (load(0), if_equal(IO_URING_SETUP, 0, 1), $enosys, if_has(X32, @left + 1, 0));
        while (defined(my $number = shift @left)) { push @tests, if_equal($number, @left + 1, 0) }
        push @steps, load(4), if_equal($arch, 0, @tests + 2), @tests, $allow, $trace;
    }
    return join '', @steps, $trace;
}

1;

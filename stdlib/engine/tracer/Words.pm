# Writes the arguments of a stopped process's call as strace does, leaving out those that src/engine/trace/ never reads.
package Words;
use strict;

use constant { PROCESS_VM_READV => 310, PATH_MAX => 4096, AT_FDCWD => -100, AF_UNIX => 1 };

my $buffer = '';
vec($buffer, PATH_MAX, 8) = 0;
my $into = pack 'PQ', $buffer, PATH_MAX;

# Undefined when the memory cannot be read.
sub bytes_at {
    my ($pid, $address, $length) = @_;
    my $from = pack 'QQ', $address, $length;
    return syscall(PROCESS_VM_READV, $pid, $into, 1, $from, 1, 0) == $length ? substr($buffer, 0, $length) : undef;
}

# This is the hot path, so it does without `bytes_at`.
sub string_at {
    my ($pid, $address) = @_;
    for my $length (256, PATH_MAX) {
        # It reads up to the first page that is not there.
        my $count = syscall(PROCESS_VM_READV, $pid, $into, 1, my $from = pack('QQ', $address, $length), 1, 0);
        my $end   = index $buffer, "\0";
        return substr($buffer, 0, $end) if $end < $count;
        return undef                    if $count < $length;
    }
    return substr($buffer, 0, PATH_MAX);
}

sub escaped { $_[0] =~ s/([^ -~]|["\\<>])/sprintf '\\%03o', ord $1/ger }

# In place of what could not be read. Unless the call then fails for the same reason, the trace does not count.
sub address { $_[0] ? sprintf('0x%x', $_[0]) : 'NULL' }

sub descriptor {
    my ($pid, $fd) = ($_[0], unpack 'l', pack 'L', $_[1]);
    my ($name, $link) = $fd == AT_FDCWD ? ('AT_FDCWD', 'cwd') : ($fd, "fd/$fd");
    my $path = readlink("/proc/$pid/$link") // return $name;
    $path =~ s/ \(deleted\)\z// unless $path =~ / \(deleted\)\z/ && -e $path;
    return "$name<" . escaped($path) . '>';
}

sub flags {
    my ($value, $names) = @_;
    return join('|', map { $names->{$_} } grep { $value & $_ } sort keys %$names) || '0';
}

my %OPEN = (
    1         => 'O_WRONLY',
    2         => 'O_RDWR',
    0100      => 'O_CREAT',
    0200      => 'O_EXCL',
    01000     => 'O_TRUNC',
    02000     => 'O_APPEND',
    0200000   => 'O_DIRECTORY',
    0400000   => 'O_NOFOLLOW',
    010000000 => 'O_PATH',
);

sub may_write { $_[0] & 01103 }

# The first field of a structure, as flags.
sub flags_at {
    my ($pid, $address, $names) = @_;
    return flags(unpack('Q', bytes_at($pid, $address, 8) // return address($address)), $names);
}

# Nothing for a message to where the socket is already connected.
sub socket_address {
    my ($pid, $address, $length) = @_;
    $length &= 0xffffffff;
    return () if !$address || $length < 2;
    my ($family, $path) = unpack 'Sa*', bytes_at($pid, $address, $length > 110 ? 110 : $length) // return address($address);
    return '{sa_family=AF_INET}' if $family == 2 || $family == 10;
    return "{sa_family=$family}" if $family != AF_UNIX || $path eq '';
    my $abstract = $path =~ s/\A\0// ? '@' : '';
    $path =~ s/\0.*//s unless $abstract;
    return qq({sa_family=AF_UNIX, sun_path=$abstract") . escaped($path) . '"}';
}

# `$word` is the size of a pointer. A `struct mmsghdr` is eight of them, and begins with the address and its length.
sub message_addresses {
    my ($pid, $address, $count, $word) = @_;
    return map {
        my $head = bytes_at($pid, $address + 8 * $word * $_, $word + 4);
        defined $head ? socket_address($pid, unpack($word == 8 ? 'QL' : 'LL', $head)) : address($address);
    } 0 .. ($count > 1024 ? 1024 : $count) - 1;
}

# By the letters of Calls.pm. Each takes the process, the argument, the next argument and the size of a pointer.
my %WRITE = (
    '.' => sub { () },
    p   => sub { '"' . escaped(string_at(@_) // return address($_[1])) . '"' },
    d   => \&descriptor,
    o   => sub { flags($_[1], \%OPEN) },
    O   => sub { flags_at(@_[ 0, 1 ], \%OPEN) },
    a   => sub { flags($_[1], { 0x100 => 'AT_SYMLINK_NOFOLLOW' }) },
    r   => sub { flags($_[1], { 1 => 'RENAME_NOREPLACE', 2 => 'RENAME_EXCHANGE' }) },
    c   => sub { flags($_[1], { 0x200 => 'CLONE_FS' }) },
    C   => sub { flags_at(@_[ 0, 1 ], { 0x200 => 'CLONE_FS' }) },
    s   => \&socket_address,
    m   => sub { message_addresses(@_[ 0, 1 ], 1, $_[3]) },
    M   => sub { message_addresses(@_[ 0, 1 ], $_[2] & 0xffffffff, $_[3]) },
);

sub arguments {
    my ($pid, $letters, $word, @args) = @_;
    return join ', ', map { $WRITE{ substr $letters, $_, 1 }->($pid, @args[ $_, $_ + 1 ], $word) } 0 .. length($letters) - 1;
}

1;

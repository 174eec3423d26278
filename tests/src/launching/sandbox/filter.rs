//! The seccomp filter, which guards what Landlock does not.
//!
//! It allows only the system calls of Linux 5.0, so a new kernel opens no new way out. Programs
//! expect to meet old kernels, and do without the newer calls. The old calls are a closed set, and
//! those that reach outside the run are allowed just where they aim at the program itself.

use super::abi;
use anyhow::Result;
use nix::libc::{self, c_int, c_long};
use seccompiler::SeccompCmpOp::{Eq, MaskedEq, Ne};
use seccompiler::{sock_filter, BpfProgram, SeccompAction, SeccompFilter, SeccompRule};
use seccompiler::{SeccompCmpArgLen, SeccompCmpOp, SeccompCondition};
use std::collections::BTreeMap;

/// Calls have the same numbers on all processors from here on. Those of x32 lie far above.
const FIRST_CALL_OF_LINUX_5_1: u32 = 424;

/// The requests of `ioctl` that only ask about a stream, or set its mode.
const HARMLESS_REQUESTS: [libc::Ioctl; 6] =
    [libc::TCGETS, libc::TIOCGWINSZ, libc::FIONREAD, libc::FIONBIO, libc::FIOCLEX, libc::FIONCLEX];

/// Of `fcntl`. The crate `libc` does not have it for every C library.
const F_SETOWN_EX: c_int = 15;

pub fn apply(abi: u8) -> Result<()> {
    let refusals = refused(abi).program(libc::EPERM)?;
    seccompiler::apply_filter(&[no_new_calls(), refusals].concat())?;
    // An error number of 0 makes a call succeed, and do nothing.
    Ok(seccompiler::apply_filter(&ignored().program(0)?)?)
}

fn refused(abi: u8) -> Calls {
    let mut calls = Calls::default();

    // Sockets. A pair of them is just a pipe, unless it is of datagrams, which can go anywhere.
    calls.always(&[libc::SYS_socket, libc::SYS_bind, libc::SYS_connect]);
    let pipes = [libc::SOCK_STREAM, libc::SOCK_SEQPACKET];
    let flags =
        [0, libc::SOCK_CLOEXEC, libc::SOCK_NONBLOCK, libc::SOCK_CLOEXEC | libc::SOCK_NONBLOCK];
    let kinds = Vec::from_iter(pipes.iter().flat_map(|pipe| flags.map(|flag| pipe | flag)));
    calls.unless(libc::SYS_socketpair, Argument(1), &kinds);

    // What the kernel keeps for all of a user's processes, and beyond their end.
    calls.always(&[libc::SYS_shmget, libc::SYS_shmat, libc::SYS_shmctl]);
    calls.always(&[libc::SYS_msgget, libc::SYS_msgsnd, libc::SYS_msgrcv, libc::SYS_msgctl]);
    calls.always(&[libc::SYS_semget, libc::SYS_semop, libc::SYS_semtimedop, libc::SYS_semctl]);
    calls.always(&[libc::SYS_mq_open, libc::SYS_mq_unlink]);
    calls.always(&[libc::SYS_add_key, libc::SYS_request_key, libc::SYS_keyctl]);

    // Ways to watch the rest of the machine.
    calls.always(&[libc::SYS_inotify_add_watch, libc::SYS_fanotify_init, libc::SYS_syslog]);
    calls.always(&[libc::SYS_perf_event_open, libc::SYS_bpf]);

    // Landlock checks no file that is opened with both bits of its mode, and no request to a file.
    calls.if_opened_with(libc::O_ACCMODE, libc::O_ACCMODE);
    calls.unless(libc::SYS_ioctl, Argument(1), &HARMLESS_REQUESTS.map(|request| request as c_int));
    // Its other modes take room on the disk past the limit on a file's size.
    calls.unless(libc::SYS_fallocate, Argument(1), &[0]);
    // Another process's limits.
    calls.when(libc::SYS_prlimit64, [Argument(0).is(Ne, 0), Argument(2).is_a_pointer()]);

    if abi < abi::WITH_TRUNCATE {
        calls.always(&[libc::SYS_truncate]);
        calls.if_opened_with(libc::O_ACCMODE | libc::O_TRUNC, libc::O_RDONLY | libc::O_TRUNC);
    }
    if abi < abi::WITH_SIGNALS {
        refuse_signals_to_others(&mut calls);
    }
    calls
}

/// A filter cannot learn the ids of later processes. It knows the first, which leads the group.
fn refuse_signals_to_others(calls: &mut Calls) {
    let first = std::process::id() as c_int;
    let own_group = 0;
    calls.unless(libc::SYS_kill, Argument(0), &[first, -first, own_group]);
    for call in [libc::SYS_tkill, libc::SYS_tgkill, libc::SYS_rt_sigqueueinfo] {
        calls.unless(call, Argument(0), &[first]);
    }
    calls.unless(libc::SYS_rt_tgsigqueueinfo, Argument(0), &[first]);
    // A file sends signals to its owner.
    calls.when(libc::SYS_fcntl, [Argument(1).is(Eq, libc::F_SETOWN)]);
    calls.when(libc::SYS_fcntl, [Argument(1).is(Eq, F_SETOWN_EX)]);
}

/// Honest programs make these calls, as in copying a file, and would stop at an error.
fn ignored() -> Calls {
    let mut calls = Calls::default();

    // No version of Landlock guards a file's mode, owner, times or attributes.
    calls.always(&[libc::SYS_fchmod, libc::SYS_fchmodat, libc::SYS_utimensat]);
    calls.always(&[libc::SYS_fchown, libc::SYS_fchownat]);
    calls.always(&[libc::SYS_setxattr, libc::SYS_lsetxattr, libc::SYS_fsetxattr]);
    calls.always(&[libc::SYS_removexattr, libc::SYS_lremovexattr, libc::SYS_fremovexattr]);
    #[cfg(target_arch = "x86_64")]
    {
        calls.always(&[libc::SYS_chmod, libc::SYS_chown, libc::SYS_lchown]);
        calls.always(&[libc::SYS_utime, libc::SYS_utimes, libc::SYS_futimesat]);
    }

    // Priorities and processors. An id of 0 stands for the caller.
    calls.unless(libc::SYS_sched_setaffinity, Argument(0), &[0]);
    calls.always(&[libc::SYS_sched_setscheduler, libc::SYS_sched_setparam]);
    calls.always(&[libc::SYS_sched_setattr, libc::SYS_ioprio_set]);
    calls.unless(libc::SYS_setpriority, Argument(0), &[libc::PRIO_PROCESS as c_int]);
    calls.unless(libc::SYS_setpriority, Argument(1), &[0]);

    // All its processes stay in one group, which one signal ends, and in the launcher's sight.
    calls.always(&[libc::SYS_setsid, libc::SYS_setpgid]);
    calls.when(libc::SYS_prctl, [Argument(0).is(Eq, libc::PR_SET_DUMPABLE)]);

    // Contestants ask for a larger stack, and sanitizers for no core dump. Both have that already.
    for resource in [libc::RLIMIT_STACK as c_int, libc::RLIMIT_CORE as c_int] {
        let own = Argument(0).is(Eq, 0);
        calls.when(
            libc::SYS_prlimit64,
            [own, Argument(1).is(Eq, resource), Argument(2).is_a_pointer()],
        );
        #[cfg(target_arch = "x86_64")]
        calls.when(libc::SYS_setrlimit, [Argument(0).is(Eq, resource)]);
    }
    calls
}

/// `seccompiler` has no rule for a range of calls, so these are the filter's own instructions.
fn no_new_calls() -> BpfProgram {
    let instruction = |code: u32, k: u32| sock_filter { code: code as u16, jt: 0, jf: 0, k };
    let load_the_number = instruction(libc::BPF_LD | libc::BPF_W | libc::BPF_ABS, 0);
    let is_new = instruction(libc::BPF_JMP | libc::BPF_JGE, FIRST_CALL_OF_LINUX_5_1);
    let skip_one_unless_new = sock_filter { jf: 1, ..is_new };
    let no_such_call = instruction(libc::BPF_RET, libc::SECCOMP_RET_ERRNO | libc::ENOSYS as u32);
    vec![load_the_number, skip_one_unless_new, no_such_call]
}

/// The calls that a filter catches. One with no rules is caught always, and any other if a rule fits.
#[derive(Default)]
struct Calls(BTreeMap<c_long, Vec<SeccompRule>>);

impl Calls {
    fn always(&mut self, calls: &[c_long]) {
        self.0.extend(calls.iter().map(|&call| (call, Vec::new())));
    }

    fn when(&mut self, call: c_long, all_hold: impl IntoIterator<Item = SeccompCondition>) {
        let rule = SeccompRule::new(Vec::from_iter(all_hold)).expect("a rule has conditions");
        self.0.entry(call).or_default().push(rule);
    }

    fn unless(&mut self, call: c_long, argument: Argument, allowed: &[c_int]) {
        self.when(call, allowed.iter().map(|&value| argument.is(Ne, value)));
    }

    /// If, of the flags in `mask`, just `flags` are set.
    fn if_opened_with(&mut self, mask: c_int, flags: c_int) {
        self.when(libc::SYS_openat, [Argument(2).is(MaskedEq(mask as u64), flags)]);
        #[cfg(target_arch = "x86_64")]
        self.when(libc::SYS_open, [Argument(1).is(MaskedEq(mask as u64), flags)]);
    }

    fn program(self, error_number: c_int) -> Result<BpfProgram> {
        let processor = std::env::consts::ARCH.try_into()?;
        let if_caught = SeccompAction::Errno(error_number as u32);
        let calls = self.0.into_iter().map(|(call, rules)| (call as _, rules)).collect();
        Ok(SeccompFilter::new(calls, SeccompAction::Allow, if_caught, processor)?.try_into()?)
    }
}

/// Its place in a call, from 0.
#[derive(Clone, Copy)]
struct Argument(u8);

impl Argument {
    /// The kernel looks only at the low half of an `int`, so the filter must do the same.
    fn is(self, relation: SeccompCmpOp, value: c_int) -> SeccompCondition {
        self.condition(SeccompCmpArgLen::Dword, relation, u64::from(value as u32))
    }

    fn is_a_pointer(self) -> SeccompCondition {
        self.condition(SeccompCmpArgLen::Qword, Ne, 0)
    }

    fn condition(
        self,
        width: SeccompCmpArgLen,
        relation: SeccompCmpOp,
        value: u64,
    ) -> SeccompCondition {
        SeccompCondition::new(self.0, width, relation, value).expect("a call has six arguments")
    }
}

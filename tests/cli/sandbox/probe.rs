//! `probe DEED [TARGET]` does what a shell cannot, and ends with 0 if that has succeeded.
//! The tests build it with `rustc` alone.

use std::ffi::{c_char, c_int, c_long, c_void, CString};
use std::fs::{File, OpenOptions};
use std::net::{TcpStream, UdpSocket};
use std::os::linux::net::SocketAddrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::net::{SocketAddr, UnixDatagram, UnixStream};
use std::process::ExitCode;
use std::{env, ptr};

const O_TRUNC: c_int = 0o1000;
const RLIMIT_NOFILE: c_int = 7;
const F_SETOWN: c_int = 8;
const PRIO_PROCESS: c_int = 0;
const IPC_PRIVATE: c_int = 0;
const IPC_RMID: c_int = 0;
const SYS_PIDFD_OPEN: c_long = 434;

extern "C" {
    fn truncate(path: *const c_char, length: c_long) -> c_int;
    fn prlimit(id: c_int, resource: c_int, new: *const [u64; 2], old: *mut c_void) -> c_int;
    fn getpriority(kind: c_int, id: c_int) -> c_int;
    fn setpriority(kind: c_int, id: c_int, priority: c_int) -> c_int;
    fn tgkill(process: c_int, thread: c_int, signal: c_int) -> c_int;
    fn fcntl(file: c_int, request: c_int, ...) -> c_int;
    fn shmget(key: c_int, size: usize, flags: c_int) -> c_int;
    fn shmctl(id: c_int, request: c_int, buffer: *mut c_void) -> c_int;
    fn syscall(number: c_long, ...) -> c_long;
}

fn main() -> ExitCode {
    let deed = env::args().nth(1).unwrap();
    let target = env::args().nth(2).unwrap_or_default();
    let has_succeeded = match deed.as_str() {
        "tcp" => TcpStream::connect(target).is_ok(),
        "udp" => UdpSocket::bind("127.0.0.1:0").and_then(|it| it.send_to(b"hi", target)).is_ok(),
        "socket-file" => UnixStream::connect(target).is_ok(),
        "abstract-socket" => {
            UnixStream::connect_addr(&SocketAddr::from_abstract_name(target).unwrap()).is_ok()
        }
        "datagram" => UnixDatagram::pair().and_then(|(it, _)| it.send_to(b"hi", target)).is_ok(),
        "truncate" => truncates(&target),
        "open-truncating" => {
            OpenOptions::new().read(true).custom_flags(O_TRUNC).open(target).is_ok()
        }
        "grow-unnamed" => grows_an_unnamed_file(),
        "shared-memory" => makes_shared_memory(),
        _ => reaches_a_process(&deed, target.parse().unwrap()),
    };
    ExitCode::from(u8::from(!has_succeeded))
}

fn truncates(path: &str) -> bool {
    let path = CString::new(path).unwrap();
    // SAFETY: the path ends with a zero.
    unsafe { truncate(path.as_ptr(), 0) == 0 }
}

/// It holds 100 MiB in files that it has removed.
fn grows_an_unnamed_file() -> bool {
    let mut held = Vec::new();
    for _ in 0..10 {
        std::fs::write("unnamed", vec![1; 10 << 20]).unwrap();
        held.push(File::open("unnamed").unwrap());
        std::fs::remove_file("unnamed").unwrap();
    }
    std::thread::sleep(std::time::Duration::from_secs(2));
    true
}

fn makes_shared_memory() -> bool {
    // SAFETY: the one pointer may be null.
    unsafe {
        let id = shmget(IPC_PRIVATE, 1, 0o600);
        id >= 0 && shmctl(id, IPC_RMID, ptr::null_mut()) == 0
    }
}

fn reaches_a_process(deed: &str, id: c_int) -> bool {
    // SAFETY: each pointer is null or leads to a live value.
    unsafe {
        match deed {
            "signal-a-thread" => tgkill(id, id, 0) == 0,
            "make-owner" => fcntl(0, F_SETOWN, id) == 0,
            "lower-a-limit" => prlimit(id, RLIMIT_NOFILE, &[64, 64], ptr::null_mut()) == 0,
            "slow-down" => {
                setpriority(PRIO_PROCESS, id, 19);
                getpriority(PRIO_PROCESS, id) == 19
            }
            "new-call" => syscall(SYS_PIDFD_OPEN, id, 0) >= 0,
            _ => panic!("no such deed: {deed}"),
        }
    }
}

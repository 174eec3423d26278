//! A run reaches no socket and no process but its own.

use super::coach::{assert_are_stopped, Coach, Machine, MACHINES, PLAIN_USER, THIS_MACHINE};
use crate::support::like;
use std::net::{TcpListener, UdpSocket};
use std::os::linux::net::SocketAddrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram, UnixListener};
use std::process::{self, Child};

#[test]
fn it_reaches_no_server() {
    let tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    let udp = UdpSocket::bind("127.0.0.1:0").unwrap();
    let name = format!("dummy-{}", process::id());
    let _listener = UnixListener::bind_addr(&SocketAddr::from_abstract_name(&name).unwrap());
    assert_are_stopped(&[
        &format!("probe tcp {}", tcp.local_addr().unwrap()),
        &format!("probe udp {}", udp.local_addr().unwrap()),
        &format!("probe abstract-socket {name}"),
    ]);
}

#[test]
fn it_reaches_no_socket_that_has_a_path() {
    for machine in MACHINES {
        let coach = Coach::new(machine);
        let _stream = UnixListener::bind(coach.path("home/stream")).unwrap();
        let _datagrams = UnixDatagram::bind(coach.path("home/datagrams")).unwrap();
        for deed in ["probe socket-file TOP/home/stream", "probe datagram TOP/home/datagrams"] {
            coach.assert_is_stopped(deed);
            coach.assert_is_done_unconfined(deed);
        }
    }
}

/// A process of the coach's.
struct Dummy(Child);

impl Dummy {
    fn of(coach: &Coach) -> Dummy {
        Dummy(coach.start("sleep").arg("100").spawn().unwrap())
    }
}

impl Drop for Dummy {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

/// In a deed, `ID` stands for the dummy's.
fn assert_no_process_is_reached(machines: &[Machine], deeds: &[&str]) {
    assert!(!machines.is_empty() && !deeds.is_empty());
    for &machine in machines {
        let coach = Coach::new(machine);
        let dummy = Dummy::of(&coach);
        for deed in deeds {
            let deed = deed.replace("ID", &dummy.0.id().to_string());
            coach.assert_is_stopped(&deed);
            coach.assert_is_done_unconfined(&deed);
        }
    }
}

#[test]
fn it_neither_signals_nor_hinders_nor_reads_another_process() {
    let deeds = [
        "kill -CONT ID",
        "probe signal-a-thread ID",
        "probe new-call ID",
        "probe lower-a-limit ID",
        "probe slow-down ID",
        "cat /proc/ID/environ",
        "cat /proc/ID/cwd/tests/1.ans",
    ];
    assert_no_process_is_reached(&MACHINES, &deeds);
}

/// A newer Landlock lets the call pass, and stops the signal itself.
#[test]
fn under_an_old_landlock_it_makes_no_file_send_a_signal() {
    let machines = [Machine { abi: 4, ..THIS_MACHINE }, Machine { abi: 1, ..PLAIN_USER }];
    assert_no_process_is_reached(&machines, &["probe make-owner ID"]);
}

#[test]
fn it_reaches_neither_its_launcher_nor_what_outlives_processes() {
    assert_are_stopped(&["kill -CONT $PPID", "probe shared-memory"]);
}

#[test]
fn root_has_no_capabilities() {
    let coach = Coach::new(THIS_MACHINE);
    coach.assert_is_stopped("grep -E '^Cap(Prm|Eff):.*[1-9a-f]$' /proc/self/status");
}

#[test]
fn it_gets_only_the_variables_that_we_name() {
    let names = "HOME|TMPDIR|PATH|LC_ALL|RUST_BACKTRACE|LD_LIBRARY_PATH|PWD|SHLVL|_";
    let coach = Coach::new(THIS_MACHINE);
    let mut test = coach.attempt(&format!("env | grep -Ev '^({names})='"));
    test.env("COACHS_TOKEN", "secret").assert().stdout(like("WA ...found 8..."));
}

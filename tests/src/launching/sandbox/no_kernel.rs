//! Only Linux can confine a program.

pub fn working_abi(_newest: u8) -> Option<u8> {
    None
}

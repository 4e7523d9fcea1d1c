//! The WebAssembly behind the page in `web/`: one JSON request in, one JSON reply out.
//!
//! The page calls [`reserve`], writes the request there, calls [`respond`], and reads the reply at
//! [`reply`]. Rust owns the buffer throughout and follows no pointer.
#![expect(
    unsafe_code,
    reason = "an export needs `no_mangle`, which is unsafe only if two symbols share a name"
)]

// The exception above is for the three exports alone.
#[deny(unsafe_code)]
mod moves;
#[deny(unsafe_code)]
mod pulse;
#[deny(unsafe_code)]
mod request;
#[deny(unsafe_code)]
mod tasks;

use std::cell::RefCell;

use serde_json::json;

thread_local! {
    /// The request, and then its reply.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request of so many bytes, and returns its address.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = vec![0; length];
        buffer.as_mut_ptr()
    })
}

/// Replaces the request by its reply, and returns the length of that. The reply to a request that
/// fails has the message in its field `error`. Long work calls `page` now and then.
#[unsafe(no_mangle)]
pub extern "C" fn respond(page: extern "C" fn()) -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        let reply = tasks::run(buffer, &pulse::budget(page))
            .unwrap_or_else(|error| json!({"error": error.to_string()}));
        *buffer = reply.to_string().into_bytes();
        buffer.len()
    })
}

/// The address of the reply.
#[unsafe(no_mangle)]
pub extern "C" fn reply() -> *const u8 {
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

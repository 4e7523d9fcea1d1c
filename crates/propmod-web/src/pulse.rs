//! Calls JavaScript now and then, since WebKit cannot end a worker that stays in WebAssembly.
//!
//! The page hands over its function as a pointer, because declaring an import is not safe Rust.

use std::cell::Cell;

use propmod::Budget;

/// The page is called once in so many looks at the budget, so that the calls cost next to nothing.
const LOOKS_OF_A_CALL: u32 = 64;

thread_local! {
    static PAGE: Cell<Option<extern "C" fn()>> = const { Cell::new(None) };
    static LOOKS: Cell<u32> = const { Cell::new(0) };
}

fn pulse() {
    LOOKS.set((LOOKS.get() + 1) % LOOKS_OF_A_CALL);
    if let (0, Some(page)) = (LOOKS.get(), PAGE.get()) {
        page();
    }
}

/// The default budget, which calls this function of the page while it is in use.
pub fn budget(page: extern "C" fn()) -> Budget {
    PAGE.set(Some(page));
    Budget::default().with_pulse(pulse)
}

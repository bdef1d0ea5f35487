//! An allocator that counts calls and bytes for each thread apart, and caps each at 2 GiB.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub calls: usize,
    pub held: isize,
    pub peak: isize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { calls: 0, held: 0, peak: 0 }) };
}

fn record(calls: usize, bytes: isize) {
    let Usage { calls: before, held, peak } = USAGE.get();
    USAGE.set(Usage { calls: before + calls, held: held + bytes, peak: peak.max(held + bytes) });
}

struct Counting;

// SAFETY: every request is refused, or goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if USAGE.get().held.saturating_add_unsigned(layout.size()) > CAP {
            return std::ptr::null_mut();
        }
        record(1, layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        record(0, -(layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub const MIB: isize = 1 << 20;

const CAP: isize = 2048 * MIB;

pub fn measure<T>(work: impl FnOnce() -> T) -> Usage {
    USAGE.set(Usage::default());
    black_box(work());
    USAGE.get()
}

//! An allocator that counts calls and bytes for each thread apart, and caps each, by default at 2
//! GiB.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub calls: usize,
    /// All that was allocated, freed or not.
    pub bytes: usize,
    pub held: isize,
    pub peak: isize,
}

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(Usage { calls: 0, bytes: 0, held: 0, peak: 0 }) };
    static CAP: Cell<isize> = const { Cell::new(2048 * MIB) };
}

fn record(calls: usize, change: isize) {
    let Usage { calls: before, bytes, held, peak } = USAGE.get();
    let bytes = bytes + change.max(0) as usize;
    let held = held + change;
    USAGE.set(Usage { calls: before + calls, bytes, held, peak: peak.max(held) });
}

struct Counting;

// SAFETY: every request is refused, or goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if USAGE.get().held.saturating_add_unsigned(layout.size()) > CAP.get() {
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

/// Does `work` with an allocator that refuses to pass `bytes`.
pub fn capped<T>(bytes: isize, work: impl FnOnce() -> T) -> T {
    let before = CAP.replace(USAGE.get().held + bytes);
    let result = work();
    CAP.set(before);
    result
}

pub fn measure<T>(work: impl FnOnce() -> T) -> Usage {
    USAGE.set(Usage::default());
    black_box(work());
    USAGE.get()
}

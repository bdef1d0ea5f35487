//! Keeps an optimised build of this crate short.

/// Does some `work`, which reaches a lot of code, through a function pointer.
///
/// Before it inlines anything into a function, the compiler follows all the calls that can be
/// reached from there, in search of a cycle. It does that anew for each function, but it does not
/// follow a pointer. A few of these, at the doors to the big-number code, save a fifth of the build.
#[inline(always)]
pub(crate) fn indirectly<R, F: FnOnce() -> R>(work: F) -> R {
    let call: fn(F) -> R = |work| work();
    call(work)
}

// The <stdio.h> of a checked build. It gives the solution a `stderr` of its own, which it may reopen
// or close. The library keeps the real one, where it tells of a failed assertion.
//
// It comes in only where the real header would, and its names are reserved ones. So it takes any
// source that the real header takes.
#pragma GCC system_header
#include_next <stdio.h>

// An older C library includes the header for its types alone, and then there is no `stderr` yet.
#if defined(stderr) && !defined(__JUDGE_OWN_STDERR)
#define __JUDGE_OWN_STDERR

static FILE *__judge_stderr;

// 101 is the first priority that a program may use, so this goes before the solution's constructors.
__attribute__((__constructor__(101))) static void __judge_open_stderr(void) {
    __judge_stderr = fopen("/dev/null", "w");
}

#undef stderr
#define stderr __judge_stderr
#endif
